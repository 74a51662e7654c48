import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const T = '"d"."s"."t"';
const account = useAccount(['CREATE DATABASE "d"', 'CREATE SCHEMA "d"."s"', "CREATE WAREHOUSE w"]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const table = (columns: object[], rest: object = {}): Program => ({
  t: ["Table", { database: "d", schema: "s", name: "t", columns, ...rest }],
});
const int = (name: string, rest: object = {}) => ({ name, type: "INT", ...rest });
const alter = (...actions: string[]) => actions.map((action) => `ALTER TABLE ${T} ${action}`);
const rows = () => account.execute(`SELECT * FROM ${T}`);
const unmanaged = () => stack.stateOf("t")?.outputs.unmanagedColumns;

/** A table whose one row holds 1, 2, 3 and so on. */
async function withRow(columns: object[], rest?: object) {
  await stack.up(table(columns, rest));
  await account.execute(`INSERT INTO ${T} VALUES (${columns.map((_, index) => index + 1)})`);
}

test("a column inserted in the middle is one ADD, and one removed from the start is one DROP", async () => {
  const [name, age, added] = [{ name: "name", type: "VARCHAR(255)" }, { name: "age", type: "NUMERIC" }, int("new_col")];
  await stack.up(table([name, age]));
  expect(stack.changes(table([name, added, age]))).toEqual(['t: add columns["new_col"]']);
  expect(await stack.preview(table([name, added, age]))).toContain("lands last");
  expect(await stack.up(table([name, added, age]))).toEqual(alter('ADD COLUMN "new_col" NUMBER(38,0)'));
  expect(stack.changes(table([added, age]))).toEqual(['t: remove columns["name"]']);
  expect(await stack.up(table([added, age]))).toEqual(alter('DROP COLUMN "name"'));
});

test("order, synonyms, quoting and spelled-out defaults are no difference", async () => {
  await stack.up(
    table([
      { name: "a", type: "STRING" },
      int("b", { identity: {} }),
      { name: "c", type: "double precision", default: { constant: 1 } },
    ]),
  );
  const respelled = table(
    [
      { name: '"c"', type: "FLOAT", default: { expression: "1.0" }, comment: "" },
      { name: "b", type: "NUMBER(38,0)", identity: { start: 1, step: 1, ordered: false } },
      { name: "a", type: "VARCHAR(16777216)", nullable: true },
    ],
    { name: '"t"', transient: false, comment: "", primaryKey: [], clusterBy: [], allowDataLoss: false },
  );
  expect(stack.changes(respelled)).toEqual([]);
});

describe("renames", () => {
  test("keep the values with previousName, and without it the preview stops and suggests it", async () => {
    await withRow([int("a", { nullable: false }), int("b")]);
    await expect(stack.preview(table([int("z", { nullable: false }), int("b")]))).rejects.toThrow(
      /Dropping column "a".*If it became "z", give that column `previousName` "a"/,
    );
    const renamed = table([int("z", { nullable: false, previousName: "a" }), int("b")]);
    expect(await stack.up(renamed)).toEqual(alter('RENAME COLUMN "a" TO "z"'));
    expect(await rows()).toEqual([{ z: "1", b: "2" }]);
    expect(stack.changes(table([int("z", { nullable: false }), int("b")]))).toEqual([]);
  });

  const swapped = [int("a", { previousName: "b" }), int("b", { previousName: "a" })];

  test("swap once and never again, and can be swapped back", async () => {
    await withRow([int("a"), int("b")]);
    expect(await stack.up(table(swapped))).toHaveLength(3);
    expect(await stack.up(table(swapped, { comment: "another change" }))).toHaveLength(1);
    expect(await rows()).toEqual([{ a: "2", b: "1" }]);
    expect(await stack.up(table([int("a"), int("b")], { comment: "another change" }))).toEqual([]);
    await stack.up(table(swapped));
    expect(await rows()).toEqual([{ a: "1", b: "2" }]);
  });

  test("are moot at creation and at import", async () => {
    await withRow(swapped);
    await stack.up(table(swapped, { comment: "c" }));
    stack = new Stack(account);
    await stack.import("t", "Table", T);
    expect(await stack.up(table(swapped, { comment: "c" }))).toEqual([]);
    await stack.up(table(swapped));
    expect(await rows()).toEqual([{ a: "1", b: "2" }]);
  });

  test("that are left in do not fire when the old name comes back", async () => {
    await withRow([int("a")]);
    await stack.up(table([int("b", { previousName: "a" })]));
    expect(await stack.up(table([int("b", { previousName: "a" }), int("a")]))).toEqual(
      alter('ADD COLUMN "a" NUMBER(38,0)'),
    );
    expect(await rows()).toEqual([{ b: "1", a: null }]);
  });

  test("move a column aside when its name is taken, and drop it last", async () => {
    await withRow([int("a"), int("b")]);
    const columns = [int("b", { previousName: "a" }), int("c")];
    await expect(stack.preview(table(columns))).rejects.toThrow('Dropping column "b"');
    expect(await stack.up(table(columns, { allowDataLoss: true }))).toEqual(
      alter(
        'RENAME COLUMN "b" TO "SNOWPLAN_DROPPING_b"',
        'RENAME COLUMN "a" TO "b"',
        'ADD COLUMN "c" NUMBER(38,0)',
        'DROP COLUMN "SNOWPLAN_DROPPING_b"',
      ),
    );
    expect(await rows()).toEqual([{ b: "1", c: null }]);
  });

  test("carry the keys along", async () => {
    await withRow([int("a"), int("b")], { primaryKey: ["a"], clusterBy: ["a", "b"] });
    expect(
      await stack.up(table([int("z", { previousName: "a" }), int("b")], { primaryKey: ["z"], clusterBy: ["z", "b"] })),
    ).toEqual(alter("DROP CLUSTERING KEY", 'RENAME COLUMN "a" TO "z"', 'CLUSTER BY ("z", "b")'));
  });

  const from = (previousName: string, name: string) => int(name, { previousName });
  describe.each([
    ["a cycle", [from("a", "b"), from("b", "c"), from("c", "a")], { b: "1", c: "2", a: "3" }, 4],
    ["a chain", [from("a", "b"), from("b", "c"), from("c", "d")], { b: "1", c: "2", d: "3" }, 3],
    ["a chain onto a dropped column", [from("a", "b"), from("b", "c")], { b: "1", c: "2" }, 4],
  ])("%s", (_, columns, row, count) => {
    const stops = Array.from({ length: count - 1 }, (_, index) => index + 1);
    test.each(stops.flatMap((stop) => ["kept", "lost", "lost and refreshed"].map((state) => [stop, state] as const)))(
      "that stops after statement %i, with its state %s, is finished by the next apply",
      async (stop, state) => {
        await withRow([int("a"), int("b"), int("c")], { allowDataLoss: true });
        const [program, before] = [table(columns, { allowDataLoss: true }), stack.stored.get("t")!];
        let sent = 0;
        const failing = (sql: string) =>
          sql.startsWith("ALTER") && sent++ === stop ? Promise.reject(new Error("Cut off.")) : undefined;
        await expect(stack.apply(program, { before: failing })).rejects.toThrow(
          `Stopped at statement ${stop + 1} of ${count}`,
        );
        if (state !== "kept") stack.stored.set("t", before);
        if (state === "lost and refreshed") await stack.refresh();
        expect(await stack.up(program)).toHaveLength(count - stop);
        expect(await rows()).toEqual([row]);
      },
    );
  });
});

describe("a column that was never declared", () => {
  beforeEach(async () => {
    await withRow([int("a")]);
    await account.execute(`ALTER TABLE ${T} ADD COLUMN "x" VARCHAR(5) COLLATE 'en-ci'`);
  });

  test("is listed and left alone", async () => {
    expect(await stack.up(table([int("a"), int("b")], { allowDataLoss: true }))).toHaveLength(1);
    expect(unmanaged()).toEqual(["x"]);
  });

  test("is adopted by declaring it, even without a refresh, and keeps its collation", async () => {
    expect(await stack.up(table([int("a"), { name: "x", type: "VARCHAR(9)" }]))).toEqual(
      alter(`ALTER COLUMN "x" SET DATA TYPE VARCHAR(9) COLLATE 'en-ci'`),
    );
    expect(unmanaged()).toEqual([]);
  });

  test("is never displaced by a rename", async () => {
    await expect(stack.preview(table([int("x", { previousName: "a" })], { allowDataLoss: true }))).rejects.toThrow(
      "never declared",
    );
  });

  test("is left alone after an import too, as are parameters", async () => {
    await account.execute(`ALTER TABLE ${T} SET DATA_RETENTION_TIME_IN_DAYS = 9`);
    stack = new Stack(account);
    await stack.import("t", "Table", T);
    expect(await stack.up(table([int("a")], { allowDataLoss: true }))).toEqual([]);
    expect(unmanaged()).toEqual(["x"]);
  });
});

describe("what Snowflake would refuse fails the preview, with the column and the rule", () => {
  const text = (type: string, rest: object = {}) => ({ name: "c", type, ...rest });
  const now = { name: "c", type: "TIMESTAMP_NTZ", default: { expression: "current_timestamp" } };

  test.each([
    [[text("VARCHAR(3)")], text("VARCHAR(2)"), /type: Snowflake cannot shorten a VARCHAR.*Add a new column/],
    [[text("VARCHAR(3)")], text("DATE"), /type: .*another family/],
    [[text("NUMBER(5,1)")], text("NUMBER(5,2)"), /type: .*scale/],
    [[text("TEXT")], text("TEXT", { collate: "de" }), /collate: .*collation/],
    [[text("INT")], text("INT", { default: { constant: 1 } }), /default: .*cannot add or change/],
    [[text("INT")], text("INT", { identity: {} }), /identity: /],
    [[], now, /default: .*only with a plain number.*or add the column without a default/],
    [[], text("DATE", { default: { constant: "2026-01-01" } }), /default: .*only with a plain/],
    [[], text("INT", { nullable: false }), /nullable: .*only to an empty table. The table has 1 row/],
    [[], text("INT", { identity: {} }), /identity: .*only to an empty table/],
  ])("%j to %j", async (old, column, message) => {
    await withRow([int("a"), ...old]);
    const attempt = stack.preview(table([int("a"), column]));
    await expect(attempt).rejects.toThrow('columns["c"].');
    await expect(attempt).rejects.toThrow(message);
  });

  test("a default that came with ADD COLUMN cannot be dropped, even after a rename", async () => {
    await stack.up(table([int("a", { default: { constant: 1 } })]));
    await stack.up(table([int("a"), int("b", { default: { constant: 2 } })]));
    await stack.up(table([int("a"), int("c", { default: { constant: 2 }, previousName: "b" })]));
    await expect(stack.preview(table([int("a"), int("c")]))).rejects.toThrow(
      "cannot drop a default that the column was added with",
    );
  });

  test("values that are in the way are found with a warehouse, and warned of without one", async () => {
    await stack.up(table([int("a"), int("b")]));
    await account.execute(`INSERT INTO ${T} VALUES (-1234, NULL)`);
    const tighter = table([int("a", { type: "NUMBER(3)" }), int("b", { nullable: false })]);
    await expect(stack.preview(tighter, { warehouse: "w" })).rejects.toThrow(
      /more than 3 digits.*has 4.*\n.*NULL in 1 row/,
    );
    expect((await stack.preview(tighter)).match(/MAY FAIL.*Set `warehouse`/g)).toHaveLength(2);
    expect(
      await stack.preview(table([int("a", { type: "NUMBER(4)", nullable: false }), int("b")]), { warehouse: "w" }),
    ).not.toContain("MAY FAIL");
  });

  test("but an expression default is fine at creation, however Snowflake rewrites it", async () => {
    const columns = [
      now,
      int("N"),
      int("m", { default: { expression: "n+5::int" } }),
      { name: "day", type: "DATE", default: { constant: "2026-01-01" } },
    ];
    await stack.up(table(columns));
    await stack.up(table(columns, { name: "renamed" }));
  });
});

test("a clustering key with commas inside reads back as one key", async () => {
  await stack.up(table([{ name: "S", type: "TEXT" }, int("a,b")], { clusterBy: ["substr(s,1,  2)", "a,b"] }));
  expect((await new Stack(account).import("t", "Table", T))?.clusterBy).toEqual([
    expect.stringMatching(/^substr\(s, ?1, +2\)$/i),
    "a,b",
  ]);
});

test("an imported identity column is the same when created elsewhere", async () => {
  await account.execute(`CREATE TABLE ${T} (id INT AUTOINCREMENT START 100 INCREMENT -5 ORDER)`);
  const imported = await new Stack(account).import("t", "Table", T);
  await stack.up({ copy: ["Table", { ...imported, name: "copy" }] });
  expect(await account.execute('DESCRIBE TABLE "d"."s"."copy"')).toMatchObject([
    { default: "IDENTITY START 100 INCREMENT -5 ORDER" },
  ]);
});

test("an update leaves drift that its preview did not name", async () => {
  await stack.up(table([int("a"), int("b")]));
  await account.execute(`ALTER TABLE ${T} ALTER COLUMN "a" COMMENT 'by hand'`);
  await account.execute(`ALTER TABLE ${T} SET COMMENT = 'by hand'`);
  expect((await stack.apply(table([int("a"), int("b", { comment: "c" })]))).writes).toEqual(
    alter(`ALTER COLUMN "b" COMMENT 'c'`),
  );
});
