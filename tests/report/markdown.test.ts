import { renderMarkdown } from "../../provider/report/markdown";
import { type Item, pulumiPreview, reportOn, table } from "./previews";

const markdownOf = (items: Item[], layout = {}, rest = {}) =>
  renderMarkdown(reportOn(pulumiPreview(items, rest)), layout);

/** What is left once fenced blocks and code spans are taken out, by CommonMark's rules. */
const outsideCode = (markdown: string) =>
  markdown.replace(/^(`{3,})\w*\n[^]*?\n {0,3}\1`*[ \t]*$/gm, "").replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, "");

test("puts losses first, then each column, then the SQL", () => {
  expect(markdownOf([["Table", table(["a", "b"]), table(["a", "c"], { allowDataLoss: true })]])).toMatchInlineSnapshot(`
   "## Snowplan: destructive changes

   Resources: 1 to update.

   ### Data loss (1)

   - Table \`"D"."S"."T"\`: Dropping column \`"b"\` loses its values, and UNDROP cannot bring a column back. \`allowDataLoss\` allows this.

   ### Changes (1)

   - **update** Table \`"D"."S"."T"\` (\`r0\`)
     - add \`allowDataLoss\`: \`true\`
     - add \`columns["c"]\`: \`{ type: "NUMBER", name: "c" }\`
     - remove \`columns["b"]\`: \`{ type: "NUMBER", name: "b" }\`

   ### SQL (2)

   \`\`\`sql
   -- Column "c" lands last in the table, wherever it is declared.
   ALTER TABLE "D"."S"."T" ADD COLUMN "c" NUMBER(38,0);
   ALTER TABLE "D"."S"."T" DROP COLUMN "b";
   \`\`\`

   <sub>Planned from the preview's values, without a connection. Every table is taken to have rows.</sub>
   "
  `);
});

test.each([
  "@octocat #1 https://example.com :tada:",
  "x\n```\n@octocat\n````\n</details><h1>x",
  '`@octocat`` "@octocat" ``` [x](y) *x*',
  'x" @octocat <img> \\',
  "x\r# @octocat\u2028\u202e\u001b[2J",
])("a user's %j stays text", (text) => {
  const body = { database: "D", schema: "S", name: text, returnType: "NUMBER", language: "JAVASCRIPT", body: text };
  const markdown = markdownOf(
    [
      ["Table", table(["a", text], { name: text }), table(["a"], { name: text, comment: text })],
      ["Function", undefined, body, { urn: `urn:pulumi:dev::test::snowplan:index:Function::${text}` }],
      ["aws:s3:Bucket", {}, undefined, { urn: `urn:pulumi:dev::test::aws:s3:Bucket::${text}` }],
    ],
    { title: text },
    { diagnostics: [{ severity: "error", message: text }] },
  );
  expect(markdown).toMatch(/Data loss[^]*CREATE FUNCTION/);
  expect(outsideCode(markdown)).not.toMatch(/@|`|<(img|h1|\/details)|https|:tada|#1|\[x|\*x/);
  expect(markdown).not.toMatch(/(?!\n)[\p{Control}\u2028\u202e]/u);
});

describe("a report that is too long", () => {
  const many = (count: number, item: (name: string) => Item) => Array.from({ length: count }, (_, n) => item(`T${n}`));
  const created = many(900, (name) => ["Table", undefined, table(["a", "b"], { name })]);
  const dropped = (count: number) => many(count, (name) => ["Table", table(["a"], { name: `OLD_${name}` }), undefined]);

  test("keeps every loss, folds the rest and says what it cut", () => {
    const markdown = markdownOf([...created, ...dropped(300)]);
    expect(markdown.length).toBeLessThanOrEqual(65_536);
    expect(markdown.length).toBeGreaterThan(64_000);
    expect(markdown.match(/Dropping the table/g)).toHaveLength(300);
    expect(markdown.match(/<details>/g)).toHaveLength(markdown.match(/<\/details>/g)!.length);
    const [, cut] = /SQL: (\d+) of 1200 cut/.exec(markdown)!;
    expect(markdown.match(/^(CREATE|DROP) TABLE/gm)).toHaveLength(1200 - Number(cut));
  });

  test("counts the losses that do not fit, and one kind does not crowd out another", () => {
    const markdown = markdownOf([...dropped(300), ["AccountRole", { name: "R" }, undefined]], { maxLength: 4000 });
    expect(markdown.length).toBeLessThanOrEqual(4000);
    const [, cut] = /Data loss: (\d+) of 300 cut/.exec(markdown)!;
    expect(markdown.match(/Dropping the table/g)).toHaveLength(300 - Number(cut));
    expect(markdown).toMatch("Whoever holds this role");
  });

  test("shortens one huge statement rather than lose those after it", () => {
    const view = { database: "D", schema: "S", name: "V", statement: `SELECT '${"x".repeat(70_000)}'` };
    expect(markdownOf([["View", undefined, view], created[0]!])).toMatch(/more characters\)\nCREATE TABLE/);
  });
});
