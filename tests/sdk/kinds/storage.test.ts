import {
  AccountObjectIdentifier,
  type Client,
  createClient,
  DatabaseObjectIdentifier,
  InvalidOptionsError,
  ObjectExistsError,
  ObjectNotFoundError,
  SchemaObjectIdentifier,
} from "../../../sdk";
import { sentDuring, useAccount } from "../../support/account";

const account = useAccount();
const db = new AccountObjectIdentifier("d");
const schema = new DatabaseObjectIdentifier("d", "s");
const inSchema = (name: string) => new SchemaObjectIdentifier("d", "s", name);
const table = inSchema("t");
let client: Client;

beforeEach(async () => {
  client = createClient(account.settings);
  await client.databases.create(db);
  await client.schemas.create(schema);
});
afterEach(() => client.close());

/** Each call must send exactly this SQL, and the account must accept it. */
async function expectSql(...calls: [() => Promise<unknown>, ...string[]][]) {
  for (const [call, ...sql] of calls) expect(await sentDuring(account, call)).toEqual(sql);
}

test("databases", async () => {
  const [a, b] = [new AccountObjectIdentifier("a"), new AccountObjectIdentifier("b")];
  const { databases } = client;
  await expectSql(
    [
      () =>
        databases.create(a, {
          orReplace: true,
          transient: true,
          dataRetentionTimeInDays: 1,
          logLevel: "info",
          comment: "c",
        }),
      `CREATE OR REPLACE TRANSIENT DATABASE "a" DATA_RETENTION_TIME_IN_DAYS = 1 LOG_LEVEL = 'INFO' COMMENT = 'c'`,
    ],
    [() => databases.create(a, { ifNotExists: true }), 'CREATE DATABASE IF NOT EXISTS "a"'],
    [
      () => databases.alter(a, { set: { traceLevel: "always" }, unset: ["comment", "logLevel"] }),
      `ALTER DATABASE "a" SET TRACE_LEVEL = 'ALWAYS'`,
      'ALTER DATABASE "a" UNSET LOG_LEVEL, COMMENT',
    ],
    [() => databases.alter(a, { renameTo: b }), 'ALTER DATABASE "a" RENAME TO "b"'],
    [() => databases.alter(b, { swapWith: db }), 'ALTER DATABASE "b" SWAP WITH "d"'],
    [
      () => databases.show({ like: "b%", startsWith: "b", limit: 5, from: "a" }),
      "SHOW DATABASES LIKE 'b%' STARTS WITH 'b' LIMIT 5 FROM 'a'",
    ],
    [() => databases.drop(b, { ifExists: true }), 'DROP DATABASE IF EXISTS "b"'],
    [() => databases.undrop(b), 'UNDROP DATABASE "b"'],
  );
});

test("schemas", async () => {
  const other = new DatabaseObjectIdentifier("d", "o");
  await expectSql(
    [
      () => client.schemas.create(other, { withManagedAccess: true, comment: "c" }),
      `CREATE SCHEMA "d"."o" WITH MANAGED ACCESS COMMENT = 'c'`,
    ],
    [
      () => client.schemas.alter(other, { set: { withManagedAccess: false } }),
      'ALTER SCHEMA "d"."o" DISABLE MANAGED ACCESS',
    ],
    [() => client.schemas.show(), "SHOW SCHEMAS IN ACCOUNT"],
    [() => client.schemas.showById(other), `SHOW SCHEMAS LIKE 'o' IN DATABASE "d" LIMIT 10000`],
  );
});

test("tables", async () => {
  const alter = (options, sql: string): [() => Promise<void>, string] => [
    () => client.tables.alter(table, options),
    `ALTER TABLE "d"."s"."t" ${sql}`,
  ];
  const columns = [
    { name: "id", type: "int", identity: { step: 2 } },
    { name: "s", type: "string(9)", nullable: false, collate: "en-ci", default: { constant: "x" }, comment: "c" },
    { name: "day", type: "date", default: { constant: "2026-01-01" } },
  ];
  await expectSql(
    [
      () =>
        client.tables.create(table, {
          columns,
          primaryKey: ["id"],
          clusterBy: ["id", 'year("day")'],
          changeTracking: true,
          comment: "c",
        }),
      `CREATE TABLE "d"."s"."t" (
  "id" NUMBER(38,0) IDENTITY START 1 INCREMENT 2 NOORDER,
  "s" VARCHAR(9) COLLATE 'en-ci' NOT NULL DEFAULT 'x' COMMENT 'c',
  "day" DATE DEFAULT TO_DATE('2026-01-01'),
  PRIMARY KEY ("id")
) CLUSTER BY ("id", year("day")) CHANGE_TRACKING = TRUE COMMENT = 'c'`,
    ],
    alter(
      { addColumn: { name: "b", type: "boolean", default: { constant: true } } },
      'ADD COLUMN "b" BOOLEAN DEFAULT TRUE',
    ),
    alter({ renameColumn: { from: "b", to: "c" } }, 'RENAME COLUMN "b" TO "c"'),
    alter({ dropColumn: "c" }, 'DROP COLUMN "c"'),
    alter(
      { setColumnType: { name: "s", type: "text", collate: "en-ci" } },
      `ALTER COLUMN "s" SET DATA TYPE VARCHAR COLLATE 'en-ci'`,
    ),
    alter({ setColumnNullable: { name: "s", nullable: true } }, 'ALTER COLUMN "s" DROP NOT NULL'),
    alter({ setColumnDefault: { name: "s", type: "text" } }, 'ALTER COLUMN "s" DROP DEFAULT'),
    alter({ setColumnComment: { name: "s" } }, 'ALTER COLUMN "s" UNSET COMMENT'),
    alter({ dropPrimaryKey: true }, "DROP PRIMARY KEY"),
    alter({ addPrimaryKey: ["s", "id"] }, 'ADD PRIMARY KEY ("s", "id")'),
    alter({ set: { clusterBy: ["s"] } }, 'CLUSTER BY ("s")'),
    alter({ unset: ["clusterBy"] }, "DROP CLUSTERING KEY"),
  );
  expect((await client.tables.showPrimaryKeys(schema)).get("t")).toEqual(["s", "id"]);
  expect((await client.tables.describeColumns(table))[1]).toEqual({
    name: "s",
    type: "VARCHAR(16777216)",
    nullable: true,
    collate: "en-ci",
  });
});

test("password policies", async () => {
  const id = inSchema("p");
  const { passwordPolicies } = client;
  await expectSql(
    [
      () => passwordPolicies.create(id, { minLength: 20, history: 0, comment: "c" }),
      `CREATE PASSWORD POLICY "d"."s"."p" PASSWORD_MIN_LENGTH = 20 PASSWORD_HISTORY = 0 COMMENT = 'c'`,
    ],
    [() => passwordPolicies.alter(id, { unset: ["comment"] }), 'ALTER PASSWORD POLICY "d"."s"."p" UNSET COMMENT'],
  );
  expect((await passwordPolicies.describe(id)).properties).toMatchObject({ minLength: 20, history: 0, maxRetries: 5 });
  expect(await passwordPolicies.showById(id)).toMatchObject({
    owner: "ACCOUNTADMIN",
    row: { kind: "PASSWORD_POLICY" },
  });
});

test("showById matches the exact name, and finds nothing in a missing parent", async () => {
  for (const name of ["A_B", "AXB", "a_b"]) await client.passwordPolicies.create(inSchema(name));
  expect((await client.passwordPolicies.showById(inSchema("a_b")))?.id.name).toBe("a_b");
  expect(await client.passwordPolicies.showById(inSchema("A_b"))).toBeUndefined();
  expect(await client.tables.showById(new SchemaObjectIdentifier("no", "s", "t"))).toBeUndefined();
});

test("showParameters leaves out what is inherited", async () => {
  await client.databases.alter(db, { set: { logLevel: "INFO" } });
  await client.schemas.alter(schema, { set: { userTaskManagedInitialWarehouseSize: "2x-large" } });
  expect((await client.schemas.showParameters(schema)).properties).toEqual({
    userTaskManagedInitialWarehouseSize: "XXLARGE",
  });
});

test("Snowflake's refusals are typed by code", async () => {
  await expect(client.databases.create(db)).rejects.toThrow(ObjectExistsError);
  await expect(client.tables.describe(table)).rejects.toThrow(ObjectNotFoundError);
});

test.each([
  [() => client.tables.create(table, { columns: [] }), "columns: A table needs at least one column"],
  [() => client.databases.create(db, { orReplace: true, ifNotExists: true }), "cannot be combined"],
  [() => client.databases.alter(db, { set: { transient: true } }), "transient: ALTER cannot"],
  [() => client.databases.alter(db, { set: { dataRetentionTimeInDays: 91 } }), "from 0 to 90"],
  [() => client.databases.alter(db, {}), "Give `set` and `unset`, or one of"],
  [
    () => client.tables.alter(table, { addColumn: { name: "n", type: "INT", default: { constant: "x" } } }),
    "not a constant of type NUMBER",
  ],
])("bad options %# are refused before anything is sent", async (call, message) => {
  const sent = await sentDuring(account, async () => {
    await expect(call()).rejects.toThrow(InvalidOptionsError);
    await expect(call()).rejects.toThrow(message);
  });
  expect(sent).toEqual([]);
});
