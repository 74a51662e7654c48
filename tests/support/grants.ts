import type { Account } from "./account";

/** What the account says a grantee holds, as `PRIVILEGE name`, with a `+` for the grant option. */
export async function heldBy(account: Account, grantee: string, show = "SHOW GRANTS") {
  const rows = await account.execute(`${show} TO ${grantee}`);
  const option = (row) => (String(row.grant_option) === "true" && row.privilege !== "OWNERSHIP" ? "+" : "");
  return [...new Set(rows.map((row) => `${row.privilege}${option(row)} ${row.name}`))].sort();
}

/** Who holds what on an object, as `grantee PRIVILEGE`. */
export async function grantsOn(account: Account, object: string) {
  const rows = await account.execute(`SHOW GRANTS ON ${object}`);
  return rows.map((row) => `${row.grantee_name} ${row.privilege}`).sort();
}
