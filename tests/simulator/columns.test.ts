import { useAccount } from "./driver";

const account = useAccount();
beforeAll(() => account.run("create database d"));

test.each([
  ["numeric", "NUMBER(38,0)"],
  ["dec(5)", "NUMBER(5,0)"],
  ["byteint", "NUMBER(38,0)"],
  ["double precision", "FLOAT"],
  ["float(20)", "FLOAT"],
  ["decfloat", "DECFLOAT(38)"],
  ["string", "VARCHAR(16777216)"],
  ["char", "VARCHAR(1)"],
  ["nchar varying(7) collate 'en-ci'", "VARCHAR(7) COLLATE 'en-ci'"],
  ["varbinary", "BINARY(8388608)"],
  ["time", "TIME(9)"],
  ["timestamp(3)", "TIMESTAMP_NTZ(3)"],
  ["timestamp with local time zone", "TIMESTAMP_LTZ(9)"],
  ["geography", "GEOGRAPHY"],
  ["vector(integer,16)", "VECTOR(INT, 16)"],
])("%s reads back as %s", async (written, shown) => {
  await account.run(`create or replace table t (c ${written})`);
  expect(await account.column("describe table t", "type")).toEqual([shown]);
});

test.each([
  "bool",
  "int(5)",
  "number()",
  "number(39)",
  "number(3,4)",
  "varchar(36, 5)",
  "varchar(0)",
  "double(1)",
  "decfloat(10)",
  "variant(1)",
  "vector(int)",
  "vector(number, 3)",
  "time(10)",
])("%s is refused", async (type) =>
  expect(await account.outcome(`create or replace table t (c ${type})`)).toMatch(/^00(1003|2040|2041)$/),
);

test("defaults are rewritten, and follow a renamed column", async () => {
  await account.runAll(
    `create or replace table t (n1 int default -3, n2 int default n1+5, s text default 'it''s' not null,
      ts timestamp_ltz default current_timestamp, d date default '2020-01-01'::date, id int identity(5, 2) order, id2 int autoincrement)`,
    `alter table t rename column n1 to "n"`,
  );
  expect(await account.column("describe table t", "default")).toEqual([
    "-3",
    'T."n" + 5',
    "'it''s'",
    "CURRENT_TIMESTAMP()",
    "CAST('2020-01-01' AS DATE)",
    "IDENTITY START 5 INCREMENT 2 ORDER",
    "IDENTITY START 1 INCREMENT 1 NOORDER",
  ]);
});

test("SHOW COLUMNS has its own spellings", async () => {
  await account.runAll(
    "create or replace table t (id number(5) identity not null, s varchar(3))",
    "comment on column t.s is 'hi'",
  );
  const rows = await account.run("show columns in table t");
  expect(rows).toMatchObject([
    { column_name: "ID", "null?": "NOT_NULL", default: "", autoincrement: "IDENTITY START 1 INCREMENT 1 NOORDER" },
    { comment: "hi", "null?": "true" },
  ]);
  expect(rows.map((row) => JSON.parse(String(row.data_type)))).toEqual([
    { type: "FIXED", precision: 5, scale: 0, nullable: false },
    { type: "TEXT", length: 3, byteLength: 12, fixed: false, nullable: true },
  ]);
});

test("a primary key makes its columns NOT NULL only at creation", async () => {
  await account.runAll(
    "create or replace table t (a int primary key, b int, c int)",
    "alter table t drop primary key",
    "alter table t add constraint pk primary key (c, b)",
  );
  expect(await account.column("describe table t", "null?")).toEqual(["N", "Y", "Y"]);
  expect(await account.run("show primary keys in schema d.public")).toMatchObject([
    { column_name: "B", key_sequence: 2, constraint_name: "PK" },
    { column_name: "C", key_sequence: 1 },
  ]);
});

test("the default collation reaches only new columns that declare none", async () => {
  await account.runAll(
    "create or replace table t (a text)",
    "alter table t set default_ddl_collation = 'de'",
    "alter table t add b char, c char collate 'fr'",
  );
  expect(await account.column("describe table t", "type")).toEqual([
    "VARCHAR(16777216)",
    "VARCHAR(1) COLLATE 'de'",
    "VARCHAR(1) COLLATE 'fr'",
  ]);
});

test("table options show", async () => {
  await account.run(
    "create or replace table t (a text, b int) cluster by (substr(a, 1, 2), b) change_tracking = true enable_schema_evolution = true",
  );
  expect(await account.run("show tables")).toMatchObject([
    { cluster_by: "LINEAR(substr(a, 1, 2), b)", change_tracking: "ON", enable_schema_evolution: "Y", rows: 0 },
  ]);
});

test.each([
  ["alter column s set data type string(9), column n type number(12,2)", "ok"],
  ["alter s varchar(4)", "040050"],
  ["alter n type number(10,3)", "040052"],
  ["alter n type text", "002108"],
  ["alter b type binary(9)", "002108"],
  ["alter k type timestamp(3)", "002108"],
  ["alter k type datetime", "ok"],
  ["alter c type varchar(9)", "040053"],
  ["alter c type varchar(9) collate 'de'", "ok"],
  ["alter n set default 2", "000002"],
  ["alter n drop default", "ok"],
  ["alter added drop default", "000002"],
  ["alter missing drop not null", "000904"],
  ["add column x timestamp default current_timestamp()", "002263"],
  ["add column x date default '20230101'", "002023"],
  ["add column x boolean default 'true'", "002023"],
  ["add column x int not null, y int identity", "ok"],
  ["add column x text identity", "002262"],
  ["add column if not exists s int", "ok"],
  ["add column if not exists x int default 1", "000002"],
  ["add column s int", "001430"],
  ["add column x int after s", "001003"],
  ["add primary key (n)", "001037"],
  ["rename column s to n", "001430"],
  ["rename column k to x", "003320"],
  ["drop column k", "003203"],
  ["drop column missing", "001431"],
  ["drop column if exists missing, s", "ok"],
])("ALTER TABLE %s gives %s", async (action, outcome) => {
  await account.runAll(
    "create or replace table t (s varchar(5) primary key, n number(10,2) default 1, b binary(4), c char collate 'de', k timestamp) cluster by (to_date(k))",
    "alter table t add added int default 1",
  );
  const before = await account.run("describe table t");
  expect(await account.outcome(`alter table t ${action}`)).toBe(outcome);
  if (outcome !== "ok") expect(await account.run("describe table t")).toEqual(before);
});

test("the last column cannot be dropped", async () => {
  await account.run("create or replace table t (a int, b int)");
  expect(await account.outcome("alter table t drop a, b")).toBe("001432");
  expect(await account.column("describe table t")).toEqual(["A", "B"]);
});
