import type { Values } from "../../sdk/objects/field";
import { resourceNamed } from "../../provider/resources";
import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount([
  "CREATE DATABASE D",
  "CREATE SCHEMA D.S",
  "CREATE TAG D.S.TEAM",
  "CREATE WAREHOUSE W",
  `CREATE API INTEGRATION API API_PROVIDER = google_api_gateway GOOGLE_AUDIENCE = 'a'
     API_ALLOWED_PREFIXES = ('https://example.com/') ENABLED = TRUE`,
  ...["KEEPER", "ANALYST", "GUEST"].map((role) => `CREATE ROLE ${role}`),
  "GRANT ROLE KEEPER TO ROLE SYSADMIN",
]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const X = { name: "x", type: "VARCHAR(5)" };
const BASE = { database: "D", schema: "S", name: "r(1)", arguments: [X], returnType: "VARCHAR" };

/** A routine, and a grant that takes its `fullyQualifiedName` as it is. */
function granted(resource: string, inputs: Values) {
  const values = { ...BASE, ...inputs };
  const objectName = resourceNamed(resource).fullyQualifiedName(values);
  const objectType = resource === "Procedure" ? "PROCEDURE" : "FUNCTION";
  const program: Program = {
    routine: [resource, values],
    grant: ["Grant", { privileges: ["USAGE"], objectType, objectName, toRole: "ANALYST" }],
  };
  return { program, objectName, objectType, target: `${objectType} ${objectName}` };
}

const grantsOn = async (target: string) =>
  (await account.execute(`SHOW GRANTS ON ${target}`)).map((row) => `${row.privilege} ${row.grantee_name}`).sort();

test("a grant reaches one overload, and follows it to a new name and to new argument types", async () => {
  await account.execute(`CREATE FUNCTION D.S."r(1)"(x DATE) RETURNS DATE AS 'x'`);
  for (const change of [{}, { name: "other" }, { name: "other", arguments: [X, { name: "y", type: "INT" }] }]) {
    const { program, target } = granted("Function", { body: "x", ...change });
    await stack.up(program);
    expect(await grantsOn(target)).toEqual(["OWNERSHIP ACCOUNTADMIN", "USAGE ANALYST"]);
  }
  expect(await grantsOn('FUNCTION D.S."r(1)"(DATE)')).toEqual(["OWNERSHIP ACCOUNTADMIN"]);
});

test.each<[string, string, Values, Values]>([
  ["Procedure", "body", { body: "BEGIN RETURN x; END" }, { body: "BEGIN RETURN 'new'; END", logLevel: "WARN" }],
  ["Function", "body", { body: "x" }, { body: "x || '!'" }],
  ["Function", "optional argument", { body: "x" }, { arguments: [X, { name: "y", type: "INT", default: "1" }] }],
  [
    "ExternalFunction",
    "url",
    { apiIntegration: "API", url: "https://example.com/a" },
    { url: "https://example.com/b" },
  ],
])("a %s with a new %s has its grants, owner and tags after that one apply", async (resource, _, inputs, change) => {
  const [before, after] = [granted(resource, inputs), granted(resource, { ...inputs, ...change })];
  await stack.up(before.program);
  await account.execute(`GRANT USAGE ON ${before.target} TO ROLE GUEST`);
  await account.execute(`ALTER ${before.target} SET TAG D.S.TEAM = 'sales'`);
  await account.execute(`GRANT OWNERSHIP ON ${before.target} TO ROLE KEEPER COPY CURRENT GRANTS`);

  await stack.up(after.program, { warehouse: "W" });
  expect(await grantsOn(after.target)).toEqual(["OWNERSHIP KEEPER", "USAGE ANALYST", "USAGE GUEST"]);
  const tag = `SELECT SYSTEM$GET_TAG('D.S.TEAM', '${after.objectName}', '${after.objectType}') AS TAG`;
  expect(await account.execute(tag)).toEqual([{ TAG: "sales" }]);
});
