import type { Values } from "../../sdk/objects/field";
import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount(["CREATE DATABASE d"]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const named = (name: string) => `"D"."PUBLIC"."${name}"`;
const table = (name: string, columns: (string | Values)[], more: Values = {}) =>
  [
    "Table",
    {
      ...{ database: "D", schema: "PUBLIC", name, ...more },
      columns: columns.map((column) => ({ type: "INT", ...(typeof column === "string" ? { name: column } : column) })),
    },
  ] as const;
const unique = (more: Values = {}) =>
  ["TableConstraint", { table: named("P"), name: "U", type: "UNIQUE", columns: ["A", "B"], ...more }] as const;
const foreign = (more: Values = {}) =>
  unique({
    ...{ table: named("C"), name: "F", type: "FOREIGN KEY", columns: ["X", "Y"] },
    ...{ references: { table: named("P"), columns: ["A", "B"] }, ...more },
  });
const program = (changes: Program = {}): Program => ({
  parent: table("P", ["ID", "A", "B"], { primaryKey: ["ID"] }),
  child: table("C", ["X", "Y"]),
  unique: unique(),
  foreign: foreign(),
  ...changes,
});
const foreignKeys = async () =>
  (await account.execute("SHOW IMPORTED KEYS IN SCHEMA d.public"))
    .map((row) => `${row.fk_table_name}.${row.fk_column_name} > ${row.pk_table_name}.${row.pk_column_name}`)
    .sort();

test("constraints follow renamed tables and swapped columns without a statement", async () => {
  await stack.up(program());
  const swapped = ["ID", { name: "B", previousName: "A" }, { name: "A", previousName: "B" }];
  const writes = await stack.up({
    parent: table("P2", swapped, { primaryKey: ["ID"] }),
    child: table("C2", [{ name: "Z", previousName: "X" }, "Y"]),
    unique: unique({ table: named("P2"), columns: ["B", "A"] }),
    foreign: foreign({
      table: named("C2"),
      columns: ["Z", "Y"],
      references: { table: named("P2"), columns: ["B", "A"] },
    }),
  });
  expect(writes.filter((sql) => sql.includes("CONSTRAINT"))).toEqual([]);
  expect(await foreignKeys()).toEqual(["C2.Y > P2.A", "C2.Z > P2.B"]);
});

test.each([
  ["the parent is recreated", { parent: table("P", ["ID", "A", "B"], { primaryKey: ["ID"], transient: true }) }],
  ["the child is recreated", { child: table("C", ["X", "Y"], { transient: true }) }],
  ["the unique key gets a comment", { unique: unique({ comment: "pair" }) }],
])("a foreign key holds after %s", async (_title, changes) => {
  await stack.up(program());
  await stack.up(program(changes));
  expect(await foreignKeys()).toEqual(["C.X > P.A", "C.Y > P.B"]);
});

test("a name and reliance are altered in place", async () => {
  await stack.up(program());
  expect(await stack.up(program({ unique: unique({ name: "V", rely: true }) }))).toEqual([
    `ALTER TABLE ${named("P")} RENAME CONSTRAINT "U" TO "V"`,
    `ALTER TABLE ${named("P")} ALTER CONSTRAINT "V" RELY`,
  ]);
});

test("a table's preview fails where a constraint is in the way", async () => {
  const byId = foreign({ name: "G", columns: ["X"], references: { table: named("P"), columns: ["ID"] } });
  await stack.up(program({ byId }));
  await expect(stack.preview(program({ byId, child: table("C", ["X"]) }))).rejects.toThrow(
    /columns\["Y"\]: Snowflake cannot drop a column that the constraint "F"/,
  );
  await expect(stack.preview(program({ byId, parent: table("P", ["ID", "A", "B"]) }))).rejects.toThrow(
    /primaryKey: The foreign key "G"/,
  );
});

test("an existing constraint is not adopted", async () => {
  await stack.up(program());
  await expect(new Stack(account).preview({ it: unique() })).rejects.toThrow(`Import ${named("P")}|"U"`);
});

test("the constraints of fifty tables are refreshed in two statements", async () => {
  const names = Array.from({ length: 50 }, (_, n) => `T${n}`);
  for (const name of names) await account.execute(`CREATE TABLE ${name} (a INT, b INT)`);
  await stack.apply(Object.fromEntries(names.map((name) => [name, unique({ table: named(name) })])));
  expect(await stack.refresh()).toHaveLength(2);
  expect(stack.stored.size).toBe(50);
});

test.each([
  [foreign({ references: undefined }), /references: A foreign key needs/],
  [foreign({ columns: ["X"] }), /references.columns: Name as many columns/],
  [foreign({ onDelete: "CASCADE" }), /onDelete: .*silently makes no constraint/],
  [unique({ match: "SIMPLE" }), /match: Only a foreign key/],
  [unique({ columns: ["A", "A"] }), /more than once/],
  [unique({ type: "PRIMARY KEY" }), /type: Expected one of UNIQUE, FOREIGN KEY/],
])("bad input %# fails the preview", (it, message) => expect(stack.preview({ it })).rejects.toThrow(message));
