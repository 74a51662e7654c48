import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount(["CREATE ROLE okta_provisioner", "CREATE ROLE generic_scim_provisioner"]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const GENERATE = "SELECT SYSTEM$GENERATE_SCIM_ACCESS_TOKEN('OKTA')";
const DAY_MS = 86_400_000;
const okta = (integration = {}, token = {}): Program => ({
  integration: ["ScimIntegration", { name: "OKTA", scimClient: "OKTA", ...integration }],
  token: ["ScimAccessToken", { integration: "OKTA", ...token }],
});
const issued = () => stack.stateOf("token")!.outputs as { token: string; expiresAt: string };
function leaveDays(days: number) {
  const entry = stack.stored.get("token")!;
  entry.state = { ...entry.state, expiresAt: new Date(Date.now() + days * DAY_MS).toISOString() };
}

test("Azure takes no password sync", () =>
  expect(stack.preview(okta({ scimClient: "azure", syncPassword: true }))).rejects.toThrow(/syncPassword: Azure/));

test("the provisioner role is the client's by default, and spelling it out is no change", async () => {
  expect(await stack.up(okta())).toEqual([expect.stringContaining(`RUN_AS_ROLE = '"OKTA_PROVISIONER"'`), GENERATE]);
  expect(stack.changes(okta({ runAsRole: "OKTA_PROVISIONER" }))).toEqual([]);
});

test("a token lasts six months, and is printed nowhere", async () => {
  const { text } = await stack.apply(okta());
  expect(issued().token).toMatch(/^ver:1-hint:/);
  expect(text).not.toContain(issued().token);
  const days = (Date.parse(issued().expiresAt) - Date.now()) / DAY_MS;
  expect(days).toBeGreaterThan(180);
  expect(days).toBeLessThan(185);
});

test("a token is renewed near its end, and not before", async () => {
  await stack.up(okta());
  const old = issued().token;
  leaveDays(31);
  expect(stack.changes(okta())).toEqual([]);
  leaveDays(29);
  expect(await stack.preview(okta())).toMatch(/due for renewal.*valid until/);
  expect(await stack.up(okta({}, { renewBeforeDays: 7 }))).toEqual([]);
  expect(issued().token).toBe(old);
  expect(await stack.up(okta())).toEqual([GENERATE]);
  expect(issued().token).not.toBe(old);
});

test("a new keeper issues a token, and an altered integration does not", async () => {
  await stack.up(okta());
  expect(await stack.up(okta({ enabled: false }))).not.toContain(GENERATE);
  expect(await stack.up(okta({ enabled: false }, { keeper: "2" }))).toEqual([GENERATE]);
});

test("recreating the integration says that it revokes, and the same apply issues a token", async () => {
  await stack.up(okta());
  const generic = okta({ scimClient: "GENERIC" });
  expect(await stack.preview(generic)).toMatch(/LOST ACCESS: This revokes.*CREATE OR REPLACE.*revokes the old token/s);
  expect(await stack.up(generic)).toEqual([expect.stringMatching(/^CREATE OR REPLACE/), GENERATE]);
});

test.each([
  "DROP INTEGRATION okta",
  "CREATE OR REPLACE SECURITY INTEGRATION okta TYPE = SCIM SCIM_CLIENT = 'OKTA' RUN_AS_ROLE = 'OKTA_PROVISIONER'",
])("a token is due again after %s", async (sql) => {
  await stack.up(okta());
  await account.execute(sql);
  await stack.refresh();
  expect(await stack.up(okta())).toContain(GENERATE);
});

test("a renamed role or network policy leaves the integration and its token alone", async () => {
  const program = (name: string): Program => ({
    role: ["AccountRole", { name }],
    policy: ["NetworkPolicy", { name, allowedIpList: ["192.0.2.0/24"] }],
    ...okta({ runAsRole: name, networkPolicy: name }),
  });
  await stack.up(program("old"));
  expect(await stack.up(program("new"))).toEqual([
    'ALTER ROLE "old" RENAME TO "new"',
    'ALTER NETWORK POLICY "old" RENAME TO "new"',
  ]);
});

test("deleting a token says what revokes it, and importing one says why not", async () => {
  await stack.up(okta());
  const { writes, text } = await stack.apply({ integration: okta().integration! });
  expect(writes).toEqual([]);
  expect(text).toContain("only dropping its integration revokes it");
  await expect(stack.import("token", "ScimAccessToken", "OKTA")).rejects.toThrow(
    /never shows a SCIM access token again/,
  );
});
