import { join } from "node:path";
import { Session } from "../../../sdk/connection/session";
import type { ConnectionSettings } from "../../../sdk/connection/settings";
import { AuthenticationError, SettingsError, SqlSyntaxError } from "../../../sdk/errors";
import { startSimulator, type Simulator } from "../../../simulator";
import { everythingIn, failureOf, folderWith, rsaKeys } from "./fixtures";

const PIN = "ALTER SESSION SET QUOTED_IDENTIFIERS_IGNORE_CASE = FALSE ROWS_PER_RESULTSET = 0";
const { privateKey, publicKey } = rsaKeys();
const asPem = { format: "pem", type: "pkcs8" } as const;
const plainKey = privateKey.export(asPem).toString();
const encryptedKey = privateKey.export({ ...asPem, cipher: "aes-256-cbc", passphrase: "phrase" });

let simulator: Simulator;
const sessions: Session[] = [];
const environment = { ...process.env };

beforeAll(async () => {
  simulator = await startSimulator({
    users: [
      {
        name: "ANA",
        password: "ana's password",
        publicKeys: [publicKey.export({ format: "pem", type: "spki" }).toString()],
        oauthTokens: ["oauth-token"],
        programmaticAccessTokens: ["access-token"],
        roles: ["SYSADMIN", "USERADMIN"],
        defaultRole: "SYSADMIN",
      },
    ],
  });
});
afterEach(async () => {
  process.env = { ...environment };
  await Promise.all(sessions.splice(0).map((session) => session.close()));
});
afterAll(() => simulator.close());

function open(settings: ConnectionSettings) {
  const session = new Session({ account: "SIM-LOCAL", accessUrl: simulator.url, user: "ana", ...settings });
  sessions.push(session);
  return session;
}

const whoIs = (session: Session) => session.execute("SELECT CURRENT_USER() AS NAME");

test.each<[string, ConnectionSettings]>([
  ["a password", { password: "ana's password" }],
  ["a key", { privateKey: plainKey }],
  ["a key, and the account as ORG.ACCOUNT", { privateKey: plainKey, account: "sim.local" }],
  ["a key, and the account as a URL", { privateKey: plainKey, account: "https://sim-local.snowflakecomputing.com" }],
  [
    "an encrypted key file",
    { privateKeyPath: join(folderWith({ k: encryptedKey }), "k"), privateKeyPassphrase: "phrase" },
  ],
  ["an OAuth token and no user", { token: "oauth-token", user: undefined }],
  ["a programmatic access token", { token: "access-token", authenticator: "programmatic_access_token" }],
  ["that token as the password", { password: "access-token", authenticator: "programmatic_access_token" }],
])("signs in with %s", async (_, settings) => {
  expect(await whoIs(open(settings))).toEqual([{ NAME: "ANA" }]);
});

test("signs in from a connection file, read only at the first statement", async () => {
  const session = new Session({ connection: "sim" });
  sessions.push(session);
  await expect(whoIs(session)).rejects.toBeInstanceOf(SettingsError);
  process.env.SNOWFLAKE_HOME = folderWith({
    "connections.toml": `[sim]\naccount = "SIM-LOCAL"\nuser = "ana"\npassword = "ana's password"
      protocol = "http"\nhost = "127.0.0.1"\nport = ${new URL(simulator.url).port}`,
  });
  expect(await whoIs(session)).toEqual([{ NAME: "ANA" }]);
});

test("racing calls share one sign-in, whose only cost is the pin", async () => {
  const [signIns, sent] = [simulator.signIns, simulator.statements.length];
  const session = open({ privateKey: plainKey });
  const queries = Array.from({ length: 30 }, () => "SELECT 1");
  const [role] = await Promise.all([session.currentRole(), ...queries.map((sql) => session.execute(sql))]);
  expect(role).toBe("SYSADMIN");
  expect(simulator.signIns - signIns).toBe(1);
  expect(simulator.statements.slice(sent)).toEqual([PIN, ...queries]);
});

test("the role is read as in SQL, and follows USE ROLE", async () => {
  const session = open({ privateKey: plainKey, role: "useradmin" });
  expect(await session.currentRole()).toBe("USERADMIN");
  await session.execute("USE ROLE SYSADMIN");
  expect(await session.currentRole()).toBe("SYSADMIN");
  expect(await open({ privateKey: plainKey, role: '"USERADMIN"' }).currentRole()).toBe("USERADMIN");
  await expect(open({ privateKey: plainKey, role: '"useradmin"' }).currentRole()).rejects.toThrow(
    /with role "useradmin" was refused/,
  );
});

test.each<[string, ConnectionSettings, string]>([
  ["password", { password: "MARKER" }, "390100"],
  ["privateKey", { privateKey: rsaKeys().privateKey.export(asPem).toString() }, "390144"],
  ["token", { token: "MARKER" }, "390303"],
])("a wrong %s gives an error that says who, where and from what", async (name, settings, code) => {
  const error = await failureOf(whoIs(open(settings)));
  expect(error).toBeInstanceOf(AuthenticationError);
  expect(error).toMatchObject({ code, credentialOrigin: "setting" });
  expect(error.message).toContain(`account SIM-LOCAL at ${new URL(simulator.url).host} as user ana was refused`);
  expect(error.message).toContain(`The credential is ${name} in the settings.`);
  expect(everythingIn(error)).not.toMatch(/MARKER|MII|eyJ/);
});

test("a refusal tells a variable from a file", async () => {
  process.env.SNOWFLAKE_HOME = folderWith({ "connections.toml": `[default]\npassword = "wrong"` });
  await expect(whoIs(open({}))).rejects.toMatchObject({ credentialOrigin: "file" });
  process.env.SNOWFLAKE_PASSWORD = "wrong";
  await expect(whoIs(open({}))).rejects.toMatchObject({ credentialOrigin: "environment" });
});

test("a programmatic access token taken for OAuth is told the way out", async () => {
  await expect(whoIs(open({ token: "access-token" }))).rejects.toThrow(
    /set authenticator .* to PROGRAMMATIC_ACCESS_TOKEN/,
  );
});

test("a syntax error does not echo a secret", async () => {
  const run = open({ privateKey: plainKey }).execute("USE 'MARKER''s' 'MARKER''s'", { secrets: ["MARKER's"] });
  const error = await failureOf(run);
  expect(error).toBeInstanceOf(SqlSyntaxError);
  expect(error.message).toContain("[secret]");
  expect(everythingIn(error)).not.toContain("MARKER");
});

test("a closed session can be used again", async () => {
  const signIns = simulator.signIns;
  const session = open({ privateKey: plainKey });
  await session.execute("USE ROLE USERADMIN");
  await session.close();
  expect(await session.currentRole()).toBe("SYSADMIN");
  expect(simulator.signIns - signIns).toBe(2);
});
