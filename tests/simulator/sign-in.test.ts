import { generateKeyPairSync } from "node:crypto";
import { connect, useAccount } from "./driver";

const keyPair = () =>
  generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" },
  });
const [known, stranger] = [keyPair(), keyPair()];
const account = useAccount({
  users: [
    { name: "ADMIN", publicKeys: [known.publicKey] },
    { name: "CI", password: "pw", oauthTokens: ["oauth"], programmaticAccessTokens: ["pat"], roles: ["SYSADMIN"] },
  ],
});

test.each([
  [{}, ["ADMIN", "ACCOUNTADMIN"]],
  [{ role: "useradmin" }, ["ADMIN", "USERADMIN"]],
  [{ authenticator: "SNOWFLAKE_JWT", privateKey: known.privateKey }, ["ADMIN", "ACCOUNTADMIN"]],
  [{ username: "ci", password: "pw" }, ["CI", "PUBLIC"]],
  [{ username: "CI", authenticator: "OAUTH", token: "oauth", role: "SYSADMIN" }, ["CI", "SYSADMIN"]],
  [{ username: "CI", authenticator: "PROGRAMMATIC_ACCESS_TOKEN", token: "pat", password: undefined }, ["CI", "PUBLIC"]],
])("signs in (%#)", async (options, expected) => {
  const before = account.simulator.signIns;
  const { values } = await connect(account.simulator, options);
  expect(await values("select current_user(), current_role()")).toEqual([expected]);
  expect(account.simulator.signIns).toBe(before + 1);
});

test.each([
  ["390100", { password: "wrong" }],
  ["390100", { username: "NOBODY" }],
  ["390100", { account: "OTHER-ACCOUNT" }],
  ["390144", { authenticator: "SNOWFLAKE_JWT", privateKey: stranger.privateKey }],
  ["390303", { authenticator: "OAUTH", token: "pat" }],
  ["390309", { authenticator: "OAUTH", token: "oauth" }],
  ["394400", { authenticator: "PROGRAMMATIC_ACCESS_TOKEN", token: "pat" }],
  ["390186", { username: "CI", password: "pw", role: "ACCOUNTADMIN" }],
  ["390189", { role: "MISSING" }],
])("refuses with %s (%#)", async (code, options) => {
  await expect(connect(account.simulator, options)).rejects.toMatchObject({ code });
});

test("the system roles have their hierarchy", async () => {
  const held =
    "select is_role_in_session('USERADMIN') u, is_role_in_session('SYSADMIN') s, is_role_in_session('PUBLIC') p";
  expect(await account.run(held)).toEqual([{ U: true, S: true, P: true }]);
  expect(await account.simulator.execute(held, { role: "SECURITYADMIN" })).toEqual([
    { U: "true", S: "false", P: "true" },
  ]);
  await expect(account.simulator.execute("use role accountadmin", { user: "CI" })).rejects.toMatchObject({
    code: "003013",
    sqlState: "42501",
  });
});

test("an expired token is renewed, and the session keeps its state", async () => {
  const { run, values } = await connect(account.simulator);
  await run("use role sysadmin");
  const { signIns } = account.simulator;
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 2 * 3_600_000);
  try {
    expect(await values("select current_role()")).toEqual([["SYSADMIN"]]);
    expect(account.simulator.signIns).toBe(signIns);
    clock.mockReturnValue(Date.now() + 5 * 3_600_000);
    await expect(run("select 1")).rejects.toMatchObject({ code: "390114" });
  } finally {
    clock.mockRestore();
  }
});

test.each([
  ["alter session set quoted_identifiers_ignore_case = false, timezone = 'UTC'", "ok"],
  ["alter session unset timezone", "ok"],
  ["alter session set no_such = 1", "001006"],
  ["alter session set timezone = 'Mars/Olympus'", "001008"],
  ["use warehouse missing", "002043"],
])("%s gives %s", async (sql, outcome) => {
  expect(await account.outcome(sql)).toBe(outcome);
});
