import type { Identifier } from "../../../sdk/identifiers";
import { accountRole, databaseRole, SYSTEM_ROLES } from "../../../sdk/kinds/access/roles";
import { objectResource } from "../../lifecycle/objects/object-resource";
import type { Risk } from "../../lifecycle/plan";

const lostGrants: Risk = {
  kind: "lostAccess",
  message: "Whoever holds this role loses its privileges, and what it owns passes to the role that drops it.",
};

function connectedRoleRisk(action: string, { parts: [name] }: Identifier): Risk {
  return {
    kind: "lockOut",
    message: `Snowplan does not ${action} the role that it is connected with.`,
    wayOut: "Run this change with another `role`.",
    probe: async (run) => ({ real: (await run.client.currentRole()) === name }),
  };
}

export const AccountRole = objectResource(accountRole, {
  name: "AccountRole",
  description: "A role of the account. It keeps its grants when it is renamed.",
  example: { name: "analyst", comment: "Reads curated data" },
  isPermanent: ({ parts: [name = ""] }) => SYSTEM_ROLES.includes(name),
  nameRisks: (action, id) => [connectedRoleRisk(action, id), ...(action === "drop" ? [lostGrants] : [])],
});

export const DatabaseRole = objectResource(databaseRole, {
  name: "DatabaseRole",
  description: "A role that holds privileges inside one database. It keeps its grants when it is renamed.",
  example: { database: "analytics", name: "reader" },
  nameRisks: (action) => (action === "drop" ? [lostGrants] : []),
});
