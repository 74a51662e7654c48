import { clientOn, type Row, SchemaObjectIdentifierWithArguments } from "../../../sdk";

function recording(rows: Row[] = []) {
  const sent: string[] = [];
  const execute = async (sql: string) => (sent.push(sql), rows);
  return { sent, client: clientOn({ execute, currentRole: async () => "R", close: async () => {} }) };
}

const id = (types = "") => SchemaObjectIdentifierWithArguments.parse(`D.S.F(${types})`);
const NAME = '"D"."S"."F"';

test("creates a function, and then sets the parameters that CREATE does not take", async () => {
  const { client, sent } = recording();
  await client.functions.create(id("INT, TEXT"), {
    orReplace: true,
    copyGrants: true,
    secure: true,
    arguments: [
      { name: "x", type: "int" },
      { name: '"y"', type: "string(5)", default: "'a'" },
    ],
    returnType: "table(n int)",
    packages: [],
    body: "\uFEFFSELECT x;\n",
    logLevel: "warn",
  });
  expect(sent).toEqual([
    `CREATE OR REPLACE SECURE FUNCTION ${NAME} ("X" NUMBER(38,0), "y" VARCHAR(5) DEFAULT 'a') COPY GRANTS ` +
      'RETURNS TABLE ("N" NUMBER(38,0)) LANGUAGE SQL AS $$SELECT x\n$$',
    `ALTER FUNCTION ${NAME}(NUMBER, VARCHAR) SET LOG_LEVEL = 'WARN'`,
  ]);
});

test("creates a procedure with a handler", async () => {
  const { client, sent } = recording();
  await client.procedures.create(id(), {
    returnType: "text",
    returnNullAllowed: false,
    language: "python",
    nullInputBehavior: "strict",
    runtimeVersion: "3.12",
    imports: ["@D.S.code/it's.py"],
    handler: "run",
    externalAccessIntegrations: ["web"],
    secrets: { key: "D.S.token" },
    comment: "c",
    executeAs: "caller",
    body: "cost = '$$'\r\nprint('\\n')",
  });
  expect(sent).toEqual([
    `CREATE PROCEDURE ${NAME} () RETURNS VARCHAR NOT NULL LANGUAGE PYTHON RETURNS NULL ON NULL INPUT ` +
      `RUNTIME_VERSION = '3.12' IMPORTS = ('@"D"."S"."code"/it''s.py') HANDLER = 'run' ` +
      `EXTERNAL_ACCESS_INTEGRATIONS = ("web") SECRETS = ('key' = "D"."S"."token") COMMENT = 'c' EXECUTE AS CALLER ` +
      "AS 'cost = ''$$''\\r\nprint(''\\\\n'')'",
  ]);
});

test("names the argument types in every statement but CREATE and the target of RENAME", async () => {
  const { client, sent } = recording();
  await client.externalFunctions.create(id(), {
    returnType: "variant",
    apiIntegration: "api",
    url: "https://a.example",
  });
  await client.externalFunctions.alter(id(), { set: { headers: { a: "b" }, maxBatchRows: 5 }, unset: ["secure"] });
  await client.procedures.alter(id("DATE"), { unset: ["secrets", "externalAccessIntegrations", "executeAs"] });
  await client.functions.alter(id("DATE"), { renameTo: SchemaObjectIdentifierWithArguments.parse("D.S.G(DATE)") });
  await client.functions.drop(id("DATE"));
  expect(sent).toEqual([
    `CREATE EXTERNAL FUNCTION ${NAME} () RETURNS VARIANT API_INTEGRATION = "api" AS 'https://a.example'`,
    `ALTER FUNCTION ${NAME}() UNSET SECURE`,
    `ALTER FUNCTION ${NAME}() SET HEADERS = ('a' = 'b')`,
    `ALTER FUNCTION ${NAME}() SET MAX_BATCH_ROWS = 5`,
    `ALTER PROCEDURE ${NAME}(DATE) SET SECRETS = ()`,
    `ALTER PROCEDURE ${NAME}(DATE) UNSET EXTERNAL_ACCESS_INTEGRATIONS`,
    `ALTER PROCEDURE ${NAME}(DATE) EXECUTE AS OWNER`,
    `ALTER FUNCTION ${NAME}(DATE) RENAME TO "D"."S"."G"`,
    `DROP FUNCTION ${NAME}(DATE)`,
  ]);
});

test("refuses arguments that are not the identifier's", async () => {
  const { client, sent } = recording();
  await expect(client.functions.create(id("DATE"), { returnType: "int", body: "1" })).rejects.toThrow(
    `arguments: These are the types of ${NAME}().`,
  );
  expect(sent).toEqual([]);
});

test("identifies listed routines, however the account prints them", async () => {
  const row = (name: string, types: string) => ({
    name,
    catalog_name: '"d.1"',
    schema_name: "S",
    arguments: `${name}(${types}) RETURN TABLE (A NUMBER)`,
  });
  const { client } = recording([
    row("a(b) RETURN c", "NUMBER(10,2), DEFAULT VARCHAR"),
    row("OLD", "NUMBER [, DATE]"),
    row("NEW", "MAP(VARCHAR, NUMBER), VECTOR(INT, 3)"),
    { ...row("SYSTEM$X", ""), schema_name: "", catalog_name: "", is_builtin: "Y" },
  ]);
  expect((await client.procedures.show()).map((shown) => shown.id.toString())).toEqual([
    '"d.1"."S"."a(b) RETURN c"(NUMBER, VARCHAR)',
    '"d.1"."S"."OLD"(NUMBER, DATE)',
    '"d.1"."S"."NEW"(MAP(VARCHAR, NUMBER), VECTOR(INT, 3))',
  ]);
});
