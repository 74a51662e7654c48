import { SnowplanError } from "../../errors";

export const ALL_PRIVILEGES = "ALL PRIVILEGES";
export const IMPORTED_PRIVILEGES = "IMPORTED PRIVILEGES";
export const OWNERSHIP = "OWNERSHIP";

/** Words, of which the last may be a class such as `SNOWFLAKE.ML.FORECAST`. */
const PRIVILEGE = /^[A-Z]\w*( [A-Z]\w*)*(\.[A-Z]\w*)*$/;

/** A privilege as Snowflake spells it, from any case and spacing. */
export function parsePrivilege(spelling: string): string {
  const privilege = spelling.trim().replace(/\s+/g, " ").toUpperCase();
  if (!PRIVILEGE.test(privilege)) {
    throw new SnowplanError(`'${spelling}' is not a privilege. Give one per item, such as SELECT or CREATE TABLE.`);
  }
  return privilege === "ALL" ? ALL_PRIVILEGES : privilege;
}

/** Privileges as a sorted set. That puts READ before WRITE, as a stage demands. */
export function privilegeSet(spellings: Iterable<string>): string[] {
  return [...new Set([...spellings].map(parsePrivilege))].sort();
}

/** How SHOW GRANTS prints a privilege. */
export const asListed = (privilege: string): string => (privilege === IMPORTED_PRIVILEGES ? "USAGE" : privilege);

/** ALL PRIVILEGES leaves out ownership, and the creation of instances of classes. */
export const isAmongAll = (privilege: string): boolean => privilege !== OWNERSHIP && !privilege.includes(".");
