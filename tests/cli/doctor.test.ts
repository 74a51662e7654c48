import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isWrite, useAccount } from "../support/account";
import { snowplan } from "./run-command";

const account = useAccount();
let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "snowplan-doctor-"))));
afterEach(() => rmSync(folder, { recursive: true }));

const write = (name: string, text = "") => writeFileSync(join(folder, name), text, { mode: 0o600 });

function doctor(variables: NodeJS.ProcessEnv, ...args: string[]) {
  const own = { HOME: folder, SNOWFLAKE_HOME: folder, PATH: folder, SNOWFLAKE_ACCESS_URL: account.url };
  return snowplan(["doctor", ...args], { cwd: folder, env: { ...process.env, ...own, ...variables } });
}

const ADMIN = { SNOWFLAKE_ACCOUNT: "SIM-LOCAL", SNOWFLAKE_USER: "ADMIN", SNOWFLAKE_PASSWORD: "admin" };

test("tells where each setting came from, masks secrets, and only reads", async () => {
  await account.execute("CREATE WAREHOUSE W");
  await account.execute("CREATE DATABASE D");
  await account.execute("CREATE USER U PASSWORD = 'Hush-hush-hush-1'");
  await account.execute("GRANT ROLE ACCOUNTADMIN TO USER U");
  write("connections.toml", `[ci]\naccount = "SIM-LOCAL"\nuser = "U"\npassword = "stale-hush"\nwarehouse = "W"\n`);
  write("pulumi");
  const env = { SNOWFLAKE_PASSWORD: "Hush-hush-hush-1" };
  const start = account.statements.length;
  const { code, stdout, stderr } = await doctor(env, "--connection", "ci", "--role", "ACCOUNTADMIN");

  expect(stdout).toMatch(/user = U \(in connection "ci" of .*connections.toml\)/);
  expect(stdout).toMatch("role = ACCOUNTADMIN (from --role)");
  expect(stdout).toMatch("password = [secret] (from SNOWFLAKE_PASSWORD)");
  expect(stdout).toMatch(/password in connection "ci" .* is not used/);
  expect(stdout).toMatch(/signs in with a password[^]*as U\.[^]*The warehouse is W\.[^]*It sees 1 of/);
  expect(stdout).toMatch("Failures: 0. Warnings: 0.");
  expect(stdout + stderr).not.toMatch(/hush/i);
  expect(code).toBe(0);
  expect(account.statements.length).toBeGreaterThan(start);
  expect(account.statements.slice(start).filter(isWrite)).toEqual([]);
});

test("warns of what will bite, and still succeeds", async () => {
  await account.execute("ALTER ACCOUNT SET QUOTED_IDENTIFIERS_IGNORE_CASE = TRUE");
  await account.execute("ALTER ACCOUNT SET TIMESTAMP_TYPE_MAPPING = 'TIMESTAMP_LTZ'");
  write("pulumi");
  write("Pulumi.yaml", "name: x\nruntime: yaml\n");
  write("main.tf");
  const { code, stdout } = await doctor({ ...ADMIN, SNOWFLAKE_ALLOW_DATA_LOSS: "true" }, "--role", "PUBLIC");
  expect(stdout.match(/(?<=^ {2}warning +)\S.*/gm)).toEqual(
    [
      "SNOWFLAKE_ALLOW_DATA_LOSS is on",
      "Pulumi will not find the plugin",
      "terraform is not on PATH",
      "no warehouse",
      "lacks CREATE DATABASE",
      "lacks MANAGE GRANTS",
      "QUOTED_IDENTIFIERS_IGNORE_CASE is TRUE for the account",
      "TIMESTAMP_TYPE_MAPPING is TIMESTAMP_LTZ for the account",
    ].map((text) => expect.stringContaining(text)),
  );
  expect(code).toBe(0);
});

test.each([
  ["a refused password", { ...ADMIN, SNOWFLAKE_PASSWORD: "wrong-hush" }, /failure .*SNOWFLAKE_PASSWORD/s],
  ["missing settings", { SNOWFLAKE_TOKEN: "hush", SNOWFLAKE_PASSWORD: "hush" }, /token = \[secret\][^]*failure/],
])("fails on %s", async (_, env, message) => {
  const { code, stdout, stderr } = await doctor(env);
  expect([code, stdout]).toEqual([1, expect.stringMatching(message)]);
  expect(stdout + stderr).not.toMatch(/hush/);
});
