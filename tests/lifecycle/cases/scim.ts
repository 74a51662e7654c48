import { AWKWARD_TEXT, type LifecycleCase } from "../lifecycle-case";

const ROLES = ["OKTA_PROVISIONER", "AAD_PROVISIONER", "GENERIC_SCIM_PROVISIONER", "it's.mine"];
const CREATE_ROLES = ROLES.map((role) => `CREATE ROLE "${role}"`);

export const scimCases: LifecycleCase[] = [
  {
    resource: "ScimIntegration",
    setUp: [...CREATE_ROLES, `CREATE NETWORK POLICY "okta ""ips""" ALLOWED_IP_LIST = ('192.0.2.0/24')`],
    inputs: { name: "okta.1", scimClient: "okta" },
    changes: [
      { enabled: false, syncPassword: true, networkPolicy: 'okta "ips"', comment: AWKWARD_TEXT },
      { scimClient: "AZURE" },
      { scimClient: "GENERIC" },
      { runAsRole: "it's.mine" },
    ],
    renames: [{ name: "OKTA" }],
    drift: [
      [{}, 'ALTER INTEGRATION "okta.1" SET ENABLED = FALSE'],
      [{ syncPassword: true }, 'ALTER INTEGRATION "okta.1" UNSET SYNC_PASSWORD'],
    ],
    witness: (name) => [`DESCRIBE INTEGRATION ${name}`, "SHOW INTEGRATIONS"],
    // An emptied comment is '' in SHOW and one never set is NULL. DESCRIBE has it too.
    volatile: ["comment"],
  },
  {
    resource: "ScimAccessToken",
    setUp: ["CREATE SECURITY INTEGRATION okta TYPE = SCIM SCIM_CLIENT = 'OKTA' RUN_AS_ROLE = 'USERADMIN'"],
    inputs: { integration: "OKTA" },
    isUntraceable: true,
    changes: [],
    unseenChanges: [{ renewBeforeDays: 10, keeper: "second" }],
    renames: [],
    drift: [],
    witness: () => [],
  },
];
