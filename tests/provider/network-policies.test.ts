import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount(['CREATE DATABASE "d"', 'CREATE SCHEMA "d"."s"', 'CREATE SCHEMA "d"."t"']);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const rule = (more = {}) =>
  [
    "NetworkRule",
    { database: "d", schema: "s", name: "r", type: "IPV4", valueList: ["127.0.0.0/8"], ...more },
  ] as const;
const policy = (more = {}) => ["NetworkPolicy", { name: "p", ...more }] as const;
const active = ["PolicyAttachment", { networkPolicy: "p", toAccount: true }] as const;
const gate = (ruleInputs = {}, name = "d.s.r"): Program => ({
  rule: rule(ruleInputs),
  policy: policy({ allowedNetworkRuleList: [name] }),
  active,
});
const listedRules = async () => (await account.execute('DESCRIBE NETWORK POLICY "p"'))[0]!.value;

test.each([
  [
    policy({ allowedIpList: ["10.0.0.1", "10.0.0.256"] }),
    /allowedIpList\[1\]: '10.0.0.256' is not an address.*192.0.2.0\/24/,
  ],
  [policy({ blockedIpList: ["10.0.0.0/33"] }), /prefix length from 0 to 32/],
  [policy({ allowedIpList: ["10.0.0.1-10.0.0.9"] }), /CIDR range/],
  [policy({ allowedIpList: ["::1"] }), /is an IPv6 address/],
  [policy({ blockedIpList: ["0.0.0.0/0"] }), /blocks everyone/],
  [policy({ allowedNetworkRuleList: ["r"] }), /<database>.<schema>/],
  [rule({ valueList: ["example.com"] }), /valueList\[0\]: 'example.com' is not an address/],
  [rule({ type: "HOST_PORT", valueList: ["https://example.com"] }), /scheme or a path.*api.example.com:443/],
  [rule({ type: "HOST_PORT", valueList: ["example.com:70000"] }), /port above 65535/],
  [rule({ type: "HOST_PORT", valueList: ["example.com"], mode: "INGRESS" }), /mode: .* takes EGRESS/],
  [rule({ type: "AWSVPCEID", valueList: ["vpc-123"] }), /such as vpce-/],
])("refuses %j", (it, message) => expect(stack.preview({ it })).rejects.toThrow(message));

test("lists are sets, and a default may be spelled out", async () => {
  await stack.up({ rule: rule(), policy: policy({ allowedIpList: ["10.0.0.1", "10.1.0.0/16"] }) });
  const respelled = {
    rule: rule({ mode: "ingress" }),
    policy: policy({ allowedIpList: ["10.1.0.0/16", "10.0.0.1/32", "10.0.0.1"], blockedIpList: [] }),
  };
  expect(stack.changes(respelled)).toEqual([]);
});

test("an active policy goes from addresses to rules in one statement", async () => {
  await stack.up({ ...gate(), policy: policy({ allowedIpList: ["127.0.0.1"] }) });
  expect(await stack.up(gate())).toEqual([
    'ALTER NETWORK POLICY "p" SET ALLOWED_NETWORK_RULE_LIST = ("d"."s"."r") ALLOWED_IP_LIST = ()',
  ]);
});

describe("a rule in use", () => {
  test("follows its schema's rename with no statement for the policy", async () => {
    const inSchema = (name: string): Program => ({
      schema: ["Schema", { database: "d", name }],
      ...gate({ schema: name }, `d.${name}.r`),
    });
    await stack.up(inSchema("old"));
    expect(await stack.up(inSchema("new"))).toEqual(['ALTER SCHEMA "d"."old" RENAME TO "d"."new"']);
  });

  test.each([
    ["name", { name: "q" }, '"d"."s"."q"'],
    ["schema", { schema: "t" }, '"d"."t"."r"'],
  ])("with a new %s is created, put in the policy and only then dropped", async (_, change, name) => {
    await stack.up(gate());
    const writes = await stack.up(gate(change, name));
    expect(writes.map((sql) => sql.split(" ")[0])).toEqual(["CREATE", "ALTER", "DROP"]);
    expect(JSON.parse((await listedRules())!)).toEqual([{ fullyQualifiedRuleName: name }]);
  });

  test("is not recreated under its name, and the preview gives the way out", async () => {
    await stack.up(gate());
    await expect(stack.preview(gate({ mode: "POSTGRES_INGRESS" }))).rejects.toThrow(/network policy "p".*new `name`/);
  });

  test.each<[string, Program]>([
    ["itself", { it: rule() }],
    ["its schema", { it: ["Schema", { database: "d", name: "own", forceDestroy: true }] }],
  ])("keeps %s from being dropped, and the error gives the way out", async (what, program) => {
    await stack.up(program);
    const name = what === "itself" ? '"d"."s"."r"' : '"d"."own"."r"';
    await account.execute(`CREATE NETWORK RULE IF NOT EXISTS ${name} TYPE = IPV4 VALUE_LIST = ()`);
    await account.execute(`CREATE NETWORK POLICY theirs ALLOWED_NETWORK_RULE_LIST = (${name})`);
    await expect(stack.destroy()).rejects.toThrow(/take the network rule out of its network policies/);
    await account.execute("DROP NETWORK POLICY theirs");
    await stack.destroy();
  });
});

describe("the connected session is not shut out", () => {
  const elsewhere = { valueList: ["192.0.2.0/24"] };
  const SHUT_OUT = /shut out the connected user.*127\.0\.0\.1/;

  test("by a policy and a rule that the same run creates", async () => {
    await expect(stack.preview(gate(elsewhere))).rejects.toThrow(SHUT_OUT);
  });

  test("by a change to the active policy, or to its rule", async () => {
    await stack.up(gate());
    await expect(stack.preview(gate(elsewhere))).rejects.toThrow(SHUT_OUT);
    const blocking = policy({ allowedNetworkRuleList: ["d.s.r"], blockedIpList: ["127.0.0.1"] });
    await expect(stack.preview({ ...gate(), policy: blocking })).rejects.toThrow(/"p" blocks 127/);
  });

  test("by a policy on its own user, though another user may be", async () => {
    await account.execute("CREATE USER ann PASSWORD = 'Long-enough-secret-1'");
    const on = (toUser: string): Program => ({
      ...gate(elsewhere),
      active: ["PolicyAttachment", { networkPolicy: "p", toUser }],
    });
    await expect(stack.preview(on("ADMIN"))).rejects.toThrow(SHUT_OUT);
    expect(await stack.preview(on("ANN"))).not.toContain("LOCK-OUT");
    await stack.up(on("ANN"));
    await expect(stack.refresh({ user: "ANN", password: "Long-enough-secret-1" })).rejects.toThrow(
      /not allowed to access/,
    );
  });

  test("by its own `User` resource", async () => {
    await account.execute("CREATE NETWORK POLICY far ALLOWED_IP_LIST = ('192.0.2.7')");
    const admin = await stack.import("me", "User", "ADMIN");
    await expect(stack.preview({ me: ["User", { ...admin, networkPolicy: "FAR" }] })).rejects.toThrow(SHUT_OUT);
  });

  test("and a rule that gains its address in the same run is no obstacle", async () => {
    const { active: _active, ...inactive } = gate(elsewhere);
    await stack.up(inactive);
    expect(await stack.preview(gate())).not.toContain("LOCK-OUT");
    await stack.up(gate());
  });

  test("or is warned, where it may come through a private endpoint", async () => {
    expect(await stack.preview(gate({ type: "AWSVPCEID", valueList: ["vpce-1"] }))).toContain("-- LOCK-OUT");
  });
});
