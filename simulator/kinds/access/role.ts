import { grantsOn, PRIVILEGE_GRANT, ROLE_GRANT, setOwner } from "../../catalog/grants";
import type { CatalogObject, Id } from "../../catalog/records";
import type { Context } from "../../context";
import { SqlError, unsupported } from "../../errors";
import type { Action } from "../../registry";
import { yesNo, type Row } from "../../results";
import type { Parser } from "../../sql/parser";
import { parseListing } from "../../statements/show";
import type { Kind } from "../kind";

export const role: Kind = {
  name: "ROLE",
  plural: "ROLES",
  scope: "ACCOUNT",
  supports: ["RENAME"],
  show: {
    columns: `created_on, name, is_default, is_current, is_inherited, assigned_to_users:n, granted_to_roles:n,
      granted_roles:n, owner, comment`,
    paged: true,
    row,
  },
  dropping: bequeath,
};

export const databaseRole: Kind = {
  name: "DATABASE ROLE",
  plural: "DATABASE ROLES",
  scope: "DATABASE",
  supports: ["RENAME"],
  show: {
    columns: `created_on, name, is_default, is_current, is_inherited, granted_to_roles:n, granted_to_database_roles:n,
      granted_database_roles:n, owner, comment, owner_role_type`,
    paged: true,
    row,
  },
  validate(object, _context, before) {
    if (before && before.parentId !== object.parentId) throw unsupported("moving a database role to another database");
  },
  created({ id, parentId }, { catalog }) {
    if (parentId !== undefined) catalog.link(PRIVILEGE_GRANT, parentId, id, { privilege: "USAGE" });
  },
  dropping: bequeath,
};

/** Unlike other listings, this one must name its database. */
export function parseShowDatabaseRoles(parser: Parser): Action {
  if (!parser.at("IN DATABASE", parser.at("LIKE") ? 2 : 0)) parser.fail();
  return parseListing(parser, databaseRole, {});
}

function row(object: CatalogObject, { catalog, session, access }: Context): Row {
  const count = (ids: Id[], kind: string): number => new Set(ids.filter((id) => catalog.live(id)?.kind === kind)).size;
  const holders = grantsOn(catalog, object).map(({ toId }) => toId);
  const held = catalog.linksTo(object.id, ROLE_GRANT).map(({ fromId }) => fromId);
  return {
    is_default: yesNo(object.kind === "ROLE" && catalog.get(session.userId)?.properties.DEFAULT_ROLE === object.name),
    is_inherited: yesNo(object.id !== session.roleId && access.inherits(object.id)),
    assigned_to_users: count(holders, "USER"),
    granted_to_roles: count(holders, "ROLE"),
    granted_to_database_roles: count(holders, "DATABASE ROLE"),
    granted_roles: count(held, "ROLE"),
    granted_database_roles: count(held, "DATABASE ROLE"),
  };
}

/** What a dropped role owned passes to the role that drops it. */
function bequeath(object: CatalogObject, { catalog, session }: Context, dropped: CatalogObject): void {
  if (object.id !== dropped.id) return;
  if (object.id === session.roleId) {
    const message = `SQL execution error: Cannot drop role ${object.name} as it is the current primary role.`;
    throw new SqlError("003107", "42501", message);
  }
  for (const owned of catalog.ownedBy(object.id)) setOwner(catalog, owned, session.roleId);
}
