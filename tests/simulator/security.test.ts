import { Account } from "../../simulator/account";
import { findUser } from "../../simulator/catalog/principals";
import { integrationOfToken } from "../../simulator/kinds/security/scim-tokens";
import { openSession } from "../../simulator/open-session";
import { useAccount } from "./driver";

const account = useAccount({ users: [{ name: "ANN", password: "secret", roles: ["PROVISIONER"] }] });
beforeAll(() => account.runAll("CREATE DATABASE d", "CREATE SCHEMA d.s"));

const described = async (what: string) =>
  Object.fromEntries(
    (await account.run(`DESCRIBE ${what}`)).map((row) => [row.property ?? row.name, row.value ?? row.property_value]),
  );

test.each([
  ["CREATE NETWORK RULE r TYPE = IPV4 VALUE_LIST = ('1.2.3.256')", "001422"],
  ["CREATE NETWORK RULE r TYPE = IPV4 VALUE_LIST = ('1.2.3.0/33')", "001422"],
  ["CREATE NETWORK RULE r TYPE = HOST_PORT VALUE_LIST = ('example.com') MODE = INGRESS", "001422"],
  ["CREATE NETWORK RULE r TYPE = HOST_PORT VALUE_LIST = ('https://example.com') MODE = EGRESS", "001422"],
  ["CREATE NETWORK RULE r VALUE_LIST = ()", "002029"],
  ["CREATE NETWORK POLICY p ALLOWED_IP_LIST = ('::1')", "001422"],
  ["CREATE NETWORK POLICY p ALLOWED_NETWORK_RULE_LIST = ('nope')", "002003"],
  ["CREATE SESSION POLICY p SESSION_IDLE_TIMEOUT_MINS = 4", "001422"],
  ["CREATE SESSION POLICY p ALLOWED_SECONDARY_ROLES = (nope)", "002003"],
  ["CREATE AUTHENTICATION POLICY p MFA_ENROLLMENT = REQUIRED CLIENT_TYPES = ('DRIVERS')", "004800"],
  [
    "CREATE AUTHENTICATION POLICY p CLIENT_TYPES = ('SNOWSQL') CLIENT_POLICY = (GO_DRIVER = (MINIMUM_VERSION = '1.2.3'))",
    "004800",
  ],
  ["CREATE AUTHENTICATION POLICY p PAT_POLICY = (MAX_EXPIRY_IN_DAYS = 10)", "001422"],
  [
    "CREATE SECURITY INTEGRATION i TYPE = SCIM SCIM_CLIENT = 'AZURE' RUN_AS_ROLE = 'PROVISIONER' SYNC_PASSWORD = FALSE",
    "001420",
  ],
  ["CREATE SECURITY INTEGRATION i TYPE = SCIM SCIM_CLIENT = 'OKTA' RUN_AS_ROLE = 'NOPE'", "002003"],
  ["CREATE SECURITY INTEGRATION i TYPE = SAML2", "000002"],
  ["ALTER ACCOUNT SET NETWORK_POLICY = nope", "002003"],
  ["ALTER ACCOUNT SET PASSWORD POLICY p FOR ALL PERSON USERS", "001003"],
])("refuses %s", async (sql, code) => expect(await account.outcome(sql)).toBe(code));

test("a rule in use follows its schema's rename, and keeps itself and its containers from being dropped", async () => {
  await account.runAll(
    "CREATE DATABASE net",
    "CREATE NETWORK RULE net.public.office TYPE = IPV4 VALUE_LIST = ('10.0.0.0/8')",
    "ALTER NETWORK RULE net.public.office ADD VALUE_LIST = ('1.1.1.1')",
    "CREATE NETWORK POLICY used BLOCKED_IP_LIST = ('10.0.0.1', '10.0.0.2')",
    "ALTER NETWORK POLICY used ADD ALLOWED_NETWORK_RULE_LIST = 'net.public.office'",
    'ALTER SCHEMA net.public RENAME TO net."rules"',
  );
  const rule = 'net."rules".office';
  expect(await account.column(`DESCRIBE NETWORK RULE ${rule}`, "value_list")).toEqual(["10.0.0.0/8,1.1.1.1"]);
  expect(await described("NETWORK POLICY used")).toEqual({
    ALLOWED_NETWORK_RULE_LIST: JSON.stringify([{ fullyQualifiedRuleName: 'NET."rules".OFFICE' }]),
    BLOCKED_IP_LIST: "10.0.0.1,10.0.0.2",
  });
  expect(await account.outcome(`CREATE OR REPLACE NETWORK RULE ${rule} TYPE = IPV4`)).toBe("098506");
  expect(await account.outcome('DROP SCHEMA net."rules"')).toBe("098508");
  expect(await account.outcome("DROP DATABASE net")).toBe("098507");
  await account.runAll(`ALTER NETWORK POLICY used REMOVE ALLOWED_NETWORK_RULE_LIST = (${rule})`, "DROP DATABASE net");
  await account.run("USE SCHEMA d.s");
});

test("an active network policy is never empty, never shuts out who changes it, and cannot be dropped", async () => {
  await account.runAll("CREATE NETWORK POLICY gate", "CREATE NETWORK RULE home TYPE = IPV4 VALUE_LIST = ('10.0.0.1')");
  const activate = "ALTER ACCOUNT SET NETWORK_POLICY = gate";
  expect(await account.outcome(activate)).toBe("098519");
  await account.run("ALTER NETWORK POLICY gate SET ALLOWED_NETWORK_RULE_LIST = (home)");
  expect(await account.outcome(activate)).toBe("098517");
  expect(await account.values("SELECT CURRENT_IP_ADDRESS()")).toEqual([["127.0.0.1"]]);
  await account.runAll("ALTER NETWORK RULE home SET VALUE_LIST = ('127.0.0.0/8')", activate);
  expect(await account.outcome("ALTER NETWORK RULE home SET VALUE_LIST = ('10.0.0.1')")).toBe("098517");
  expect(await account.outcome("ALTER NETWORK POLICY gate SET BLOCKED_IP_LIST = ('127.0.0.1')")).toBe("098517");
  await account.run("ALTER NETWORK POLICY gate RENAME TO door");
  expect(await account.column("SHOW PARAMETERS LIKE 'NETWORK_POLICY' IN ACCOUNT", "value")).toEqual(["DOOR"]);
  expect(await account.outcome("DROP NETWORK POLICY door")).toBe("001492");
  await account.runAll("ALTER ACCOUNT UNSET NETWORK_POLICY", "DROP NETWORK POLICY door");
});

test("the account holds one policy of a kind for each type of user, which only FORCE replaces", async () => {
  await account.runAll(
    "CREATE SESSION POLICY one",
    "CREATE SESSION POLICY two",
    "ALTER ACCOUNT SET SESSION POLICY one",
  );
  expect(await account.outcome("ALTER ACCOUNT SET SESSION POLICY two")).toBe("003549");
  expect(await account.outcome("DROP SESSION POLICY one")).toBe("003531");
  expect(await account.outcome("DROP DATABASE d")).toBe("003531");
  await account.runAll(
    "ALTER ACCOUNT SET SESSION POLICY two FORCE",
    "ALTER ACCOUNT SET SESSION POLICY two FOR ALL SERVICE USERS",
    "DROP SESSION POLICY one",
  );
  expect(await account.run("SHOW SESSION POLICIES ON ACCOUNT")).toMatchObject([
    { name: "TWO", set_on: "ACCOUNT", options: '{"target_scopes":["ACCOUNT","SERVICE_USERS"]}' },
  ]);
  expect(await account.run("SHOW SESSION POLICIES ON USER ann")).toMatchObject([{ name: "TWO", set_on: "ACCOUNT" }]);
  expect(await account.run("SHOW AUTHENTICATION POLICIES ON ACCOUNT")).toMatchObject([
    { name: "BUILT-IN", database_name: null },
  ]);
});

test("DESCRIBE prints an authentication policy's groups with their defaults", async () => {
  await account.run(`CREATE AUTHENTICATION POLICY mfa MFA_POLICY = (ALLOWED_METHODS = ('PASSKEY', 'DUO'))
    CLIENT_POLICY = (JDBC_DRIVER = (MINIMUM_VERSION = '3.25.0'), GO_DRIVER = (MINIMUM_VERSION = '1.14.1'))`);
  expect(await described("AUTHENTICATION POLICY mfa")).toMatchObject({
    CLIENT_TYPES: "[ALL]",
    CLIENT_POLICY: "{JDBC_DRIVER={MINIMUM_VERSION=3.25.0}, GO_DRIVER={MINIMUM_VERSION=1.14.1}}",
    MFA_POLICY: "{ALLOWED_METHODS=[PASSKEY, DUO], ENFORCE_MFA_ON_EXTERNAL_AUTHENTICATION=NONE}",
    COMMENT: "null",
  });
});

test("an integration answers to statements with and without its category", async () => {
  await account.runAll(
    "CREATE SECURITY INTEGRATION okta TYPE = SCIM SCIM_CLIENT = 'okta' RUN_AS_ROLE = 'provisioner'",
    "ALTER INTEGRATION okta SET ENABLED = FALSE",
  );
  for (const sql of ["SHOW INTEGRATIONS", "SHOW SECURITY INTEGRATIONS LIKE 'ok%'"]) {
    expect(await account.run(sql)).toMatchObject([
      { name: "OKTA", type: "SCIM - OKTA", category: "SECURITY", enabled: "false", comment: null },
    ]);
  }
  expect(await account.values("DESC INTEGRATION okta")).toContainEqual(["RUN_AS_ROLE", "String", "PROVISIONER", ""]);
  expect(await account.outcome("ALTER SECURITY INTEGRATION okta SET SCIM_CLIENT = 'AZURE'")).toBe("001420");
  await account.runAll("DROP INTEGRATION okta", "DROP INTEGRATION IF EXISTS okta");
  expect(await account.outcome("DESCRIBE INTEGRATION okta")).toBe("002003");
});

test("SCIM tokens are kept as digests, and last six months or until their integration goes", async () => {
  const own = await Account.open([]);
  const session = openSession(own, await own.atomically((catalog) => findUser(catalog, "ADMIN")!), {});
  const { catalog } = own.context(session);
  const run = async (sql: string) => (await own.run(session, { sql }))[0]!.rows[0]![0]!;
  const create = "CREATE OR REPLACE SECURITY INTEGRATION i TYPE = SCIM SCIM_CLIENT = 'OKTA' RUN_AS_ROLE = 'USERADMIN'";
  const generate = "SELECT SYSTEM$GENERATE_SCIM_ACCESS_TOKEN('I')";
  await run(create);
  const [first, second] = [await run(generate), await run(generate)];
  await expect(run(generate.toLowerCase())).rejects.toMatchObject({ code: "002003" });

  const after = (days: number) => Date.now() + days * 86_400_000;
  expect(first).not.toBe(second);
  expect(JSON.stringify(catalog.snapshot())).not.toContain(first);
  expect(integrationOfToken(catalog, first, after(180))?.name).toBe("I");
  expect(integrationOfToken(catalog, first, after(185))).toBeUndefined();
  await run(create);
  expect(integrationOfToken(catalog, second)).toBeUndefined();
  await own.close();
});
