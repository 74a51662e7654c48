import type { Catalog } from "./catalog/catalog";
import { findRole, ROLE_GRANT } from "./catalog/principals";
import { ACCOUNT_ID, type CatalogObject, type Id } from "./catalog/records";
import { SqlError } from "./errors";
import type { Session } from "./session";

/** The system role that holds each privilege on the account; ACCOUNTADMIN holds the rest. */
const ACCOUNT_PRIVILEGES: Record<string, string> = {
  "CREATE DATABASE": "SYSADMIN",
  "CREATE WAREHOUSE": "SYSADMIN",
  "CREATE ROLE": "USERADMIN",
  "CREATE USER": "USERADMIN",
  "MANAGE GRANTS": "SECURITYADMIN",
};

/** Every access decision of one statement. */
export class Access {
  private roles?: ReadonlySet<Id>;

  constructor(
    private readonly catalog: Catalog,
    private readonly session: Session,
  ) {}

  isRoleInSession(name: string): boolean {
    return this.inherits(findRole(this.catalog, name)?.id);
  }

  /** Whether the session's user may make this its role. */
  mayAssume(role: CatalogObject): boolean {
    return rolesHeldBy(this.catalog, this.session.userId).has(role.id);
  }

  /** What is hidden looks the same as what is absent. */
  canSee(object: CatalogObject): boolean {
    if (object.id === ACCOUNT_ID || object.readOnly) return true;
    return this.inherits(object.ownerId) || this.holds("MANAGE GRANTS", this.catalog.account);
  }

  holds(privilege: string, object: CatalogObject): boolean {
    if (object.id === ACCOUNT_ID) return this.isRoleInSession(ACCOUNT_PRIVILEGES[privilege] ?? "ACCOUNTADMIN");
    return object.readOnly ? privilege === "USAGE" : this.inherits(object.ownerId);
  }

  require(privilege: string, object: CatalogObject): void {
    if (this.holds(privilege, object)) return;
    const target = `${object.kind.toLowerCase()} '${object.name}'`;
    throw new SqlError("003001", "42501", `SQL access control error:\nInsufficient privileges to operate on ${target}`);
  }

  /** Settles who has access to a new object. `grantsFrom` is the object named by COPY GRANTS. */
  created(object: CatalogObject, grantsFrom?: CatalogObject): void {
    this.catalog.update(object, { ownerId: grantsFrom?.ownerId ?? this.session.roleId });
  }

  private inherits(roleId: Id | undefined): boolean {
    this.roles ??= rolesHeldBy(this.catalog, this.session.roleId);
    return roleId !== undefined && this.roles.has(roleId);
  }
}

/** A role or user with all the roles below it, PUBLIC included. */
function rolesHeldBy(catalog: Catalog, granteeId: Id | undefined): Set<Id> {
  const held = new Set([granteeId, findRole(catalog, "PUBLIC")?.id].filter((id) => id !== undefined));
  for (const id of held) for (const { fromId } of catalog.linksTo(id, ROLE_GRANT)) held.add(fromId);
  return held;
}
