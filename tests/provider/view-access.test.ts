import type { Values } from "../../sdk/objects/field";
import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount([
  "CREATE DATABASE d",
  "CREATE WAREHOUSE w",
  "CREATE TABLE t (a INT, b TEXT)",
  "INSERT INTO t VALUES (1, 'one'), (9, 'nine')",
  ...["reader", "keeper"].flatMap((role) => [
    `CREATE ROLE ${role}`,
    `GRANT ROLE ${role} TO ROLE accountadmin`,
    ...["DATABASE d", "SCHEMA d.public", "WAREHOUSE w"].map((object) => `GRANT USAGE ON ${object} TO ROLE ${role}`),
  ]),
  "GRANT SELECT ON TABLE t TO ROLE keeper",
  "CREATE MASKING POLICY mask AS (v TEXT) RETURNS TEXT -> '***'",
  "CREATE MASKING POLICY small_mask AS (v TEXT, n INT) RETURNS TEXT -> IFF(n < 5, v, '***')",
  "CREATE ROW ACCESS POLICY small AS (n INT) RETURNS BOOLEAN -> n < 5",
  "CREATE TAG team",
]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account, { warehouse: "W" })));

const place = { database: "D", schema: "PUBLIC", name: "V" };
const QUERY = "select a, b from t";

async function readAs(role: string, table = "v") {
  await account.execute("USE WAREHOUSE w", { role });
  return (await account.execute(`SELECT a, b FROM d.public.${table} ORDER BY 1`, { role })).map(
    ({ A, B }) => `${A} ${B}`,
  );
}

describe.each([
  ["View", "VIEW", (statement: string) => ({ statement })],
  ["MaterializedView", "MATERIALIZED VIEW", (statement: string) => ({ statement })],
  ["DynamicTable", "DYNAMIC TABLE", (query: string) => ({ query, targetLag: "1 hour", warehouse: "W" })],
])("%s", (type, kind, body) => {
  const program = (query: string, more: Values = {}): Program => ({
    it: [type, { ...place, ...body(query), ...more }],
  });
  const columns = (masking: Values = {}) => ({ columns: [{ name: "A" }, { name: "B", ...masking }] });

  test.each([{}, columns()])("keeps grants, owner, policies and tags through a new body, given %j", async (more) => {
    await stack.up(program(QUERY, more));
    for (const sql of [
      `GRANT SELECT ON ${kind} v TO ROLE reader`,
      `ALTER ${kind} v ALTER COLUMN b SET MASKING POLICY mask`,
      `ALTER ${kind} v ADD ROW ACCESS POLICY small ON (a)`,
      `ALTER ${kind} v SET TAG team = 'sales'`,
      `GRANT OWNERSHIP ON ${kind} v TO ROLE keeper COPY CURRENT GRANTS`,
    ])
      await account.execute(sql);

    await stack.up(program("select a + 1 a, b from t", more));
    expect(await readAs("READER")).toEqual(["2 ***"]);
    expect(await account.execute(`SHOW ${kind}S`)).toMatchObject([{ owner: "KEEPER" }]);
    expect(await account.execute("SELECT SYSTEM$GET_TAG('team', 'v', 'table') tag")).toEqual([{ TAG: "sales" }]);
  });

  test("takes, changes and gives up its policies by ALTER", async () => {
    await stack.up(program(QUERY, columns({ maskingPolicy: "D.PUBLIC.MASK" })));
    expect(await readAs("ACCOUNTADMIN")).toEqual(["1 ***", "9 ***"]);
    const conditional = columns({ maskingPolicy: "D.PUBLIC.SMALL_MASK", maskingPolicyUsing: ["B", "A"] });
    expect(await stack.up(program(QUERY, conditional))).toEqual([expect.stringMatching(/^ALTER .* FORCE$/)]);
    expect(await readAs("ACCOUNTADMIN")).toEqual(["1 one", "9 ***"]);

    const filtered = program(QUERY, { ...columns(), rowAccessPolicy: { policy: "D.PUBLIC.SMALL", on: ["A"] } });
    expect(await stack.preview(filtered)).toMatch(/no longer masked/);
    expect((await stack.up(filtered)).filter((sql) => !sql.startsWith("ALTER"))).toEqual([]);
    expect(await readAs("ACCOUNTADMIN")).toEqual(["1 one"]);
  });

  test("fails the preview on a policy that does not fit", async () => {
    await stack.up(program(QUERY, columns({ maskingPolicy: "D.PUBLIC.MASK" })));
    await expect(stack.preview(program(QUERY, columns({ maskingPolicy: "D.PUBLIC.SMALL_MASK" })))).rejects.toThrow(
      /must match the policy's arguments/,
    );
  });
});

test("a view reads with its owner's rights", async () => {
  await stack.up({ it: ["View", { ...place, statement: QUERY }] });
  await account.execute("GRANT SELECT ON VIEW v TO ROLE reader");
  await account.execute("GRANT OWNERSHIP ON VIEW v TO ROLE keeper COPY CURRENT GRANTS");
  expect(await readAs("READER")).toEqual(["1 one", "9 nine"]);
  await expect(readAs("READER", "t")).rejects.toThrow(/does not exist or not authorized/);
  await account.execute("REVOKE SELECT ON TABLE t FROM ROLE keeper");
  await expect(readAs("READER")).rejects.toThrow(/Failure during expansion/);
});

test("a secure view's hidden query is no difference, and cannot be imported", async () => {
  const program: Program = {
    it: ["View", { ...place, statement: QUERY, secure: true, columns: [{ name: "x" }, { name: "y" }] }],
  };
  await stack.up(program);
  await account.execute("GRANT SELECT ON VIEW v TO ROLE reader");
  await stack.refresh({ role: "READER" });
  expect(stack.changes(program)).toEqual([]);
  await expect(stack.import("other", "View", "D.PUBLIC.V", { role: "READER" })).rejects.toThrow(/only to its owner/);
});
