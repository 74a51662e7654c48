import { StatementError } from "../../../sdk/errors";
import { parseName } from "../../../sdk/identifiers";
import { group, quoted } from "../../../sdk/sql/clause";
import { execute } from "../../../sdk/sql/execute";
import type { Risk } from "../../lifecycle/plan";
import type { Run } from "../../lifecycle/run";
import { connectedUser } from "./user-lock-out";

/** Whether the connected user holds the connected role by some chain of grants that does not pass through `role`. */
async function holdsWithout(run: Run, role: string): Promise<boolean> {
  const user = await connectedUser(run);
  const reached = new Set([await run.client.currentRole()]);
  for (const held of reached) {
    if (held === role) continue;
    if (held === "PUBLIC") return true;
    for (const row of await execute(run.client, group("SHOW GRANTS OF ROLE", quoted(held)))) {
      const grantee = row.grantee_name && parseName(row.grantee_name);
      if (row.granted_to === "USER" && grantee === user) return true;
      if (row.granted_to === "ROLE" && grantee) reached.add(grantee);
    }
  }
  // Where no chain shows at all, this role may not see it, and `role` is no part of what it sees.
  return !reached.has(role);
}

export function toConnectedRole(role: string, action: "drop" | "rename"): Risk {
  const through = action === "drop" ? ", or the one through which its user holds that" : "";
  return {
    kind: "lockOut",
    message: `Snowplan does not ${action} the role that it is connected with${through}.`,
    wayOut: "Run this change with another `role`.",
    async probe(run) {
      if (action === "rename") return { real: (await run.client.currentRole()) === role };
      try {
        return { real: !(await holdsWithout(run, role)) };
      } catch (error) {
        if (error instanceof StatementError)
          return { real: undefined, detail: "Snowflake does not say whether this is one." };
        throw error;
      }
    },
  };
}
