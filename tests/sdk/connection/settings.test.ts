import { join } from "node:path";
import {
  connectionSettings,
  environmentVariable,
  resolveSettings,
  type ConnectionSettings,
} from "../../../sdk/connection/settings";
import { SettingsError } from "../../../sdk/errors";
import { everythingIn, failureOf, folderWith } from "./fixtures";

const who = { account: "ACME-PROD", user: "ana" };
const complete = { ...who, password: "MARKER" };

function resolve(settings: ConnectionSettings, env: NodeJS.ProcessEnv = {}, file?: string) {
  const files = file === undefined ? undefined : { "connections.toml": `[default]\n${file}` };
  return resolveSettings(settings, { SNOWFLAKE_HOME: folderWith(files), ...env });
}

describe("the schema", () => {
  test("describes every setting and marks the secret ones", () => {
    const fields = Object.entries(connectionSettings.shape);
    expect(fields.filter(([, type]) => !type.description)).toEqual([]);
    expect(fields.filter(([, type]) => type.meta()?.secret).map(([name]) => name)).toEqual([
      "password",
      "passcode",
      "privateKey",
      "privateKeyPassphrase",
      "token",
      "oauthClientSecret",
    ]);
  });

  test("names variables in upper snake case", () => {
    expect(environmentVariable("privateKeyPassphrase")).toBe("SNOWFLAKE_PRIVATE_KEY_PASSPHRASE");
    expect(environmentVariable("allowDataLoss")).toBe("SNOWFLAKE_ALLOW_DATA_LOSS");
  });
});

describe("precedence", () => {
  test("is setting, environment, file, for each setting apart", () => {
    const { values, origins, credential } = resolve(
      { role: "A" },
      { SNOWFLAKE_ROLE: "B", SNOWFLAKE_USER: "b", SNOWFLAKE_PASSWORD: " b " },
      `account = "acme-c"\nrole = "C"\nuser = "c"\npassword = "c"`,
    );
    expect(values).toEqual({
      account: "acme-c",
      accessUrl: "https://acme-c.snowflakecomputing.com",
      role: "A",
      user: "b",
      password: " b ",
      authenticator: "SNOWFLAKE",
      connection: "default",
    });
    expect(origins).toMatchObject({ account: "file", role: "setting", user: "environment", password: "environment" });
    expect(credential).toEqual({
      origin: "environment",
      description: "password (SNOWFLAKE_PASSWORD) in the environment",
    });
  });

  test("counts empty values as unset", () => {
    const { values } = resolve({ ...complete, role: "" }, { SNOWFLAKE_ROLE: " ", SNOWFLAKE_TOKEN: "" }, `role = "C"`);
    expect(values.role).toBe("C");
  });

  test.each([
    ["a key outranks the file's password", { privateKey: "k" }, {}, `password = "p"`, "SNOWFLAKE_JWT", "privateKey"],
    [
      "and its authenticator",
      { privateKey: "k" },
      {},
      `authenticator = "externalbrowser"`,
      "SNOWFLAKE_JWT",
      "privateKey",
    ],
    [
      "a path outranks a key",
      { privateKeyPath: "p" },
      { SNOWFLAKE_PRIVATE_KEY: "k" },
      "",
      "SNOWFLAKE_JWT",
      "privateKeyPath",
    ],
    ["a password outranks a key", {}, { SNOWFLAKE_PASSWORD: "p" }, `private_key_file = "f"`, "SNOWFLAKE", "password"],
    ["a token alone is OAuth", { token: "t" }, { SNOWFLAKE_PASSWORD: "p" }, "", "OAUTH", "token"],
    [
      "an authenticator picks among rivals",
      { authenticator: "oauth", token: "t", password: "p" },
      {},
      "",
      "OAUTH",
      "token",
    ],
    [
      "and from weaker places",
      { authenticator: "Snowflake", token: "t" },
      {},
      `password = "p"`,
      "SNOWFLAKE",
      "password",
    ],
    [
      "a weaker authenticator that fits the credential stays",
      { token: "t" },
      {},
      `authenticator = "programmatic_access_token"`,
      "PROGRAMMATIC_ACCESS_TOKEN",
      "token",
    ],
    [
      "other clients' spelling",
      { authenticator: "UsernamePasswordMFA", password: "p" },
      {},
      "",
      "USERNAME_PASSWORD_MFA",
      "password",
    ],
  ])("%s", (_, settings, env, file, authenticator, credential) => {
    const { values } = resolve({ ...who, ...settings }, env, file);
    expect(values.authenticator).toBe(authenticator);
    expect(["password", "privateKey", "privateKeyPath", "token"].filter((name) => name in values)).toEqual([
      credential,
    ]);
  });

  test.each([
    [{ organizationName: "A", accountName: "B" }, { SNOWFLAKE_ACCOUNT: "X-Y" }],
    [{ account: "A-B" }, { SNOWFLAKE_ORGANIZATION_NAME: "X", SNOWFLAKE_ACCOUNT_NAME: "Y" }],
    [{ accountName: "B" }, { SNOWFLAKE_ORGANIZATION_NAME: "A", SNOWFLAKE_ACCOUNT_NAME: "Y" }],
    [{ account: "A-B", organizationName: "a", accountName: "b" }, {}],
  ])("the account is A-B for %j over %j", (settings, env) => {
    expect(resolve({ user: "u", password: "p", ...settings }, env).values.account).toBe("A-B");
  });

  test.each([
    ["ACME-DEV", "acme-dev.snowflakecomputing.com", "https://acme-prod.snowflakecomputing.com"],
    [
      "ACME-PROD",
      "acme-prod.privatelink.snowflakecomputing.com",
      "https://acme-prod.privatelink.snowflakecomputing.com",
    ],
    ["SIM-LOCAL", "localhost", "https://localhost"],
  ])("with ACME-PROD set, the file's account %s at %s leads to %s", (account, host, url) => {
    expect(resolve(complete, {}, `account = "${account}"\nhost = "${host}"`).values.accessUrl).toBe(url);
  });
});

test.each([
  ["ACME.PROD", "ACME-PROD", "acme-prod.snowflakecomputing.com"],
  [" acme-my_prod\n", "acme-my_prod", "acme-my_prod.snowflakecomputing.com"],
  ["https://acme-prod.snowflakecomputing.com/console#/", "acme-prod", "acme-prod.snowflakecomputing.com"],
  [
    "acme-prod.privatelink.snowflakecomputing.com",
    "acme-prod.privatelink",
    "acme-prod.privatelink.snowflakecomputing.com",
  ],
  ["https://app.snowflake.com/acme/prod/#/homepage", "acme-prod", "acme-prod.snowflakecomputing.com"],
  [
    "https://app.snowflake.com/us-east-2.aws/xy12345",
    "xy12345.us-east-2.aws",
    "xy12345.us-east-2.aws.snowflakecomputing.com",
  ],
  ["xy12345.eu-central-1", "xy12345.eu-central-1", "xy12345.eu-central-1.snowflakecomputing.com"],
  ["xy12345.us-west-2", "xy12345.us-west-2", "xy12345.snowflakecomputing.com"],
  ["https://acme-prod.snowflakecomputing.cn", "acme-prod", "acme-prod.snowflakecomputing.cn"],
])("the account %j is %s at %s", (given, account, host) => {
  expect(resolve({ ...complete, account: given }).values).toMatchObject({ account, accessUrl: `https://${host}` });
});

test("a Snowflake URL alone names the account", () => {
  const { values } = resolve({
    user: "u",
    password: "p",
    accessUrl: "https://acme-prod.snowflakecomputing.com/console",
  });
  expect(values).toMatchObject({ account: "acme-prod", accessUrl: "https://acme-prod.snowflakecomputing.com" });
});

test.each(["http://127.0.0.1:8080", "http://localhost:8080", "http://[::1]:8080"])("%s may be plain http", (url) => {
  expect(resolve({ ...complete, accessUrl: `${url}/` }).values.accessUrl).toBe(url);
});

test("a key's path may start at the home folder", () => {
  const { values } = resolve({ ...who, privateKeyPath: "~/key.p8" }, { HOME: join("/home", "ana") });
  expect(values.privateKeyPath).toBe(join("/home", "ana", "key.p8"));
});

test.each<[object, RegExp]>([
  [{}, /account \(SNOWFLAKE_ACCOUNT\).*\nNo credential.*password \(SNOWFLAKE_PASSWORD\)/],
  [{ account: "A-B", password: "MARKER" }, /needs user \(SNOWFLAKE_USER\)/],
  [{ ...complete, account: "", accountName: "B" }, /organizationName \(SNOWFLAKE_ORGANIZATION_NAME\) must be set/],
  [{ ...complete, accountName: "DEV" }, /account \(SNOWFLAKE_ACCOUNT\) and accountName \(SNOWFLAKE_ACCOUNT_NAME\)/],
  [{ ...complete, privateKey: "MARKER" }, /password \(SNOWFLAKE_PASSWORD\) and privateKey \(SNOWFLAKE_PRIVATE_KEY\)/],
  [{ ...who, privateKey: "MARKER", privateKeyPath: "p" }, /Conflicting.*privateKey .* and privateKeyPath/],
  [{ ...who, privateKeyPath: "-----BEGIN PRIVATE KEY-----MARKER" }, /holds a key, not a path/],
  [{ ...complete, authenticator: "snowflake_jwt" }, /needs privateKey .* or privateKeyPath/],
  [{ ...complete, authenticator: "snowflak" }, /authenticator .* is not known. Use one of SNOWFLAKE,/],
  [{ ...complete, authenticator: "http://acme.okta.example" }, /is not known/],
  [{ ...who, authenticator: "oauth_client_credentials" }, /needs oauthClientId .*, and oauthClientSecret/],
  [{ ...who, authenticator: "workload_identity" }, /needs workloadIdentityProvider/],
  [{ ...who, authenticator: "workload_identity", workloadIdentityProvider: "oidc" }, /needs token/],
  [{ ...who, authenticator: "workload_identity", workloadIdentityProvider: "ibm" }, /must be AWS, AZURE, GCP or OIDC/],
  [{ ...who, authenticator: "oauth_authorization_code", oauthTokenRequestUrl: "http://idp.example" }, /unencrypted/],
  [{ ...complete, accessUrl: "http://snowflake.example" }, /unencrypted/],
  [{ ...complete, accessUrl: "http://127.0.0.1.example" }, /unencrypted/],
  [{ ...complete, accessUrl: "https://ana:MARKER@snowflake.example" }, /must not hold a user name or password/],
  [{ ...complete, accessUrl: "ftp://localhost" }, /is not a URL/],
  [{ ...complete, account: "snowflake.example/x?" }, /is not an account/],
  [{ ...complete, pasword: "MARKER" }, /Unrecognized key: "pasword"/],
  [{ ...complete, role: 7 }, /role: .*expected string/],
])("%j is refused", async (settings, message) => {
  const error = await failureOf(() => resolve(settings));
  expect(error).toBeInstanceOf(SettingsError);
  expect(error.message).toMatch(message);
  expect(everythingIn(error)).not.toContain("MARKER");
});
