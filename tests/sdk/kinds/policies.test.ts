import { AccountObjectIdentifier, clientOn, type Row, SchemaObjectIdentifier } from "../../../sdk";
import { tokenIn } from "../../../sdk/kinds/scim/scim-integration-service";

function recording(rows: Row[] = []) {
  const sent: string[] = [];
  const client = clientOn({
    execute: (sql) => Promise.resolve((sent.push(sql), rows)),
    currentRole: () => Promise.resolve("R"),
    close: () => Promise.resolve(),
  });
  return { client, sent };
}

const inSchema = new SchemaObjectIdentifier("d", "s", "p");
const named = new AccountObjectIdentifier("it's");

test("policies, rules and integrations are created as Snowflake spells them", async () => {
  const { client, sent } = recording();
  await client.networkRules.create(inSchema, { type: "host_port", valueList: ["example.com:443"] });
  await client.networkPolicies.create(named, { allowedNetworkRuleList: ["d.s.p"], blockedIpList: ["10.0.0.1"] });
  await client.sessionPolicies.create(inSchema, { allowedSecondaryRoles: ["ALL"], blockedSecondaryRoles: ['"ALL"'] });
  await client.authenticationPolicies.create(inSchema, {
    clientPolicy: [{ clientType: "GO_DRIVER", minimumVersion: "1.14.1" }],
    mfaPolicy: { allowedMethods: ["totp"], enforceMfaOnExternalAuthentication: "ALL" },
  });
  await client.scimIntegrations.create(named, { scimClient: "azure", networkPolicy: "it's", syncPassword: false });
  await client.scimIntegrations.generateAccessToken(named);
  expect(sent).toEqual([
    `CREATE NETWORK RULE "d"."s"."p" TYPE = HOST_PORT MODE = EGRESS VALUE_LIST = ('example.com:443')`,
    `CREATE NETWORK POLICY "it's" ALLOWED_NETWORK_RULE_LIST = ("d"."s"."p") BLOCKED_IP_LIST = ('10.0.0.1')`,
    `CREATE SESSION POLICY "d"."s"."p" ALLOWED_SECONDARY_ROLES = ('ALL') BLOCKED_SECONDARY_ROLES = ("ALL")`,
    `CREATE AUTHENTICATION POLICY "d"."s"."p" CLIENT_POLICY = (GO_DRIVER = (MINIMUM_VERSION = '1.14.1')) ` +
      `MFA_POLICY = (ALLOWED_METHODS = ('TOTP') ENFORCE_MFA_ON_EXTERNAL_AUTHENTICATION = ALL)`,
    `CREATE SECURITY INTEGRATION "it's" TYPE = SCIM SCIM_CLIENT = 'AZURE' RUN_AS_ROLE = '"AAD_PROVISIONER"' ` +
      `ENABLED = TRUE NETWORK_POLICY = '"it''s"'`,
    `SELECT SYSTEM$GENERATE_SCIM_ACCESS_TOKEN('it''s')`,
  ]);
});

test("policies are attached and detached", async () => {
  const { client, sent } = recording();
  await client.policyAttachments.attach({ type: "SESSION", userType: "SERVICE" }, inSchema, { force: true });
  await client.policyAttachments.attach({ type: "NETWORK", user: named }, named, { force: true });
  await client.policyAttachments.detach({ type: "PASSWORD", user: named });
  expect(sent).toEqual([
    'ALTER ACCOUNT SET SESSION POLICY "d"."s"."p" FOR ALL SERVICE USERS FORCE',
    `ALTER USER "it's" SET NETWORK_POLICY = "it's"`,
    `ALTER USER "it's" UNSET PASSWORD POLICY`,
  ]);
});

test("without `set_on`, a policy with target scopes is the account's and not the user's", async () => {
  const options = '{"target_scopes":["PERSON_USERS"]}';
  const { policyAttachments } = recording([{ database_name: "d", schema_name: "s", name: "p", options }]).client;
  expect(await policyAttachments.show({ type: "SESSION", user: named })).toBeUndefined();
  expect(await policyAttachments.show({ type: "SESSION" })).toBeUndefined();
  expect(await policyAttachments.show({ type: "SESSION", userType: "PERSON" })).toEqual(inSchema);
});

test("a token issued at the end of August expires at the end of February", () => {
  expect(tokenIn({ cell: "t" }, new Date("2026-08-31T10:00:00Z"))).toEqual({
    token: "t",
    expiresAt: new Date("2027-02-28T10:00:00Z"),
  });
});
