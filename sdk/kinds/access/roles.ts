import { defineObject, inAccount, inDatabase } from "../../objects/definition";
import { comment } from "../../objects/property";

/** The roles that Snowflake makes. */
export const SYSTEM_ROLES: readonly string[] = [
  "ACCOUNTADMIN",
  "GLOBALORGADMIN",
  "ORGADMIN",
  "PUBLIC",
  "SECURITYADMIN",
  "SYSADMIN",
  "USERADMIN",
];

export const accountRole = defineObject({
  kind: "ROLE",
  plural: "ROLES",
  scope: inAccount,
  supports: ["rename", "paging"],
  properties: { comment },
  isBuiltIn: (row) => SYSTEM_ROLES.includes(row.name ?? ""),
});

export const databaseRole = defineObject({
  kind: "DATABASE ROLE",
  plural: "DATABASE ROLES",
  scope: inDatabase,
  supports: ["rename", "paging"],
  properties: { comment },
});
