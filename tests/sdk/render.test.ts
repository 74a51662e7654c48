import fc from "fast-check";
import { createClient, SchemaObjectIdentifier, SqlTextError } from "../../sdk";
import {
  command,
  expression,
  group,
  keyword,
  list,
  literal,
  numeral,
  parameter,
  quoted,
  secretLiteral,
  words,
} from "../../sdk/sql/clause";
import { normalizeExpression } from "../../sdk/sql/expression";
import { render, renderMasked } from "../../sdk/sql/render";
import { nameValue, stringValue, tokenize } from "../../sdk/sql/tokens";
import { sentDuring, useAccount } from "../support/account";
import { awkwardName, awkwardText, SEEDED } from "../support/arbitraries";

test("renders every kind of clause, and leaves out those that are absent", () => {
  const statement = group(
    "ALTER THING",
    keyword("IF EXISTS", true),
    keyword("CASCADE", false),
    quoted('a"b'),
    parameter("LIST", list([literal("it's \\"), literal(-1.5), literal(true)])),
    command("LIMIT", numeral("12345678901234567890")),
    command("FROM", undefined),
    group(parameter("PASSWORD", secretLiteral("hush"))),
  );
  const sql = `ALTER THING IF EXISTS "a""b" LIST = ('it''s \\\\', -1.5, TRUE) LIMIT 12345678901234567890 PASSWORD = `;
  expect(render(statement)).toBe(`${sql}'hush'`);
  expect(renderMasked(statement)).toBe(`${sql}'[secret]'`);
});

test("no name or literal escapes its quotes", () => {
  fc.assert(
    fc.property(awkwardName, fc.oneof(awkwardText, fc.string({ unit: "binary" })), (name, text) => {
      const [first, , second, ...rest] = tokenize(render(group(quoted(name), literal(text))));
      expect([nameValue(first!), stringValue(second!), rest]).toEqual([name, text, []]);
    }),
    SEEDED,
  );
});

describe("with the account as the judge", () => {
  const account = useAccount(["CREATE DATABASE d"]);

  test("any name and text arrive as they are, in one statement, and are found again", async () => {
    await using client = createClient(account.settings);
    await client.currentRole();
    await fc.assert(
      fc.asyncProperty(awkwardName, awkwardText, async (name, comment) => {
        const id = new SchemaObjectIdentifier("D", "PUBLIC", name);
        expect(await sentDuring(account, () => client.passwordPolicies.create(id, { comment }))).toHaveLength(1);
        expect(await account.execute("SHOW PASSWORD POLICIES")).toMatchObject([{ name, comment }]);
        expect((await client.passwordPolicies.showById(id))?.id.name).toBe(name);
        await client.passwordPolicies.drop(id);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });
});

test.each([
  ["words", words("A; DROP")],
  ["a key", parameter("A = 1 --", literal(1))],
  ["a number", literal(Number.NaN)],
  ["a numeral", numeral("1; DROP")],
  ...["1; DROP TABLE t", "1), (2", "1, 2", "(1", "'open", "1 /* open", "", "-- nothing"].map(
    (sql) => [`the expression ${sql}`, expression(sql)] as const,
  ),
])("refuses to let %s reach outside its place", (_, clause) => {
  expect(() => render(clause)).toThrow(SqlTextError);
});

test("an expression's comment cannot swallow what follows", () => {
  expect(render(group(expression("f(1, ';') -- note"), "NOT NULL"))).toBe("f(1, ';') NOT NULL");
});

test.each([
  ["n1+5", '"N1" + 5.0', true],
  ["current_timestamp", "CURRENT_TIMESTAMP ( )", true],
  ["'it''s'", "$$it's$$", true],
  ["'a'", "'A'", false],
  ['"n"', "n", false],
])("%s and %s are the same expression: %s", (a, b, isSame) => {
  expect(normalizeExpression(a) === normalizeExpression(b)).toBe(isSame);
});
