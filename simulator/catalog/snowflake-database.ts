import type { Catalog } from "./catalog";
import { PRIVILEGE_GRANT, ROLE_GRANT } from "./grants";
import { ACCOUNT_ID, type CatalogObject, type Id } from "./records";
import { CLASSES } from "./securables";

const SCHEMAS = ["ACCOUNT_USAGE", "CORE", "DATA_PRIVACY", "INFORMATION_SCHEMA", "ML"];
const ROLES =
  `ALERT_VIEWER BUDGET_CREATOR CLASSIFICATION_ADMIN CORE_VIEWER CORTEX_USER DATA_METRIC_USER GOVERNANCE_ADMIN
  GOVERNANCE_VIEWER ML_USER MONITORING_VIEWER OBJECT_VIEWER ORGANIZATION_BILLING_VIEWER ORGANIZATION_USAGE_VIEWER
  READER_USAGE_VIEWER SECURITY_VIEWER SHARING_USAGE_VIEWER USAGE_VIEWER`.split(/\s+/);

/** Whether this is the database that Snowflake shares with every account. */
export function isSnowflakeDatabase({ kind, readOnly }: CatalogObject): boolean {
  return kind === "DATABASE" && readOnly === true;
}

/** Its schemas are empty: it is there to be granted on. */
export function seedSnowflakeDatabase(catalog: Catalog, accountAdminId: Id): void {
  const add = (kind: string, name: string, parentId: Id): Id =>
    catalog.add({ kind, name, parentId, readOnly: true, data: {} }).id;
  const databaseId = add("DATABASE", "SNOWFLAKE", ACCOUNT_ID);
  for (const name of SCHEMAS) add("SCHEMA", name, databaseId);
  for (const name of ROLES) add("DATABASE ROLE", name, databaseId);
  catalog.link(PRIVILEGE_GRANT, databaseId, accountAdminId, { privilege: "USAGE" });
  const parentId = add("SCHEMA", "LOCAL", databaseId);
  addInstance(catalog, "SNOWFLAKE.CORE.BUDGET", { name: "ACCOUNT_ROOT_BUDGET", parentId, readOnly: true });
}

/** An instance of a class, with its roles, which its owner holds. */
export function addInstance(
  catalog: Catalog,
  className: string,
  fields: Pick<CatalogObject, "name" | "parentId" | "ownerId" | "readOnly">,
): void {
  const { id: parentId, ownerId } = catalog.add({ kind: className, ...fields, data: {} });
  for (const name of CLASSES[className] ?? []) {
    const role = catalog.add({ kind: "INSTANCE ROLE", name, parentId, data: {} });
    if (ownerId !== undefined) catalog.link(ROLE_GRANT, role.id, ownerId, { privilege: "USAGE" });
  }
}
