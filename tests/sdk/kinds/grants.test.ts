import {
  AccountObjectIdentifier,
  clientOn,
  DatabaseObjectIdentifier,
  type Executor,
  IncompleteListingError,
  InstanceRoleIdentifier,
  type Row,
  SchemaObjectIdentifier,
  SchemaObjectIdentifierWithArguments,
} from "../../../sdk";
import { runningAround } from "../../../sdk/kinds/grants/transfer";

function answering(rows: Row[] = []) {
  const sent: string[] = [];
  const executor = { execute: async (sql: string) => (sent.push(sql), rows) } as Executor;
  return { sent, executor, grants: clientOn(executor).grants };
}

const role = { type: "ROLE", id: new AccountObjectIdentifier('a"b') } as const;
const schema = DatabaseObjectIdentifier.parse("D.s");
const table = { objectType: "TABLE", id: SchemaObjectIdentifier.parse("D.s.T") };

test("sends each command", async () => {
  const { sent, grants } = answering();
  const routine = { objectType: "function", id: SchemaObjectIdentifierWithArguments.parse("D.s.F(INT, VARCHAR(9))") };
  await grants.grant(["usage"], routine, role, { withGrantOption: true });
  await grants.grant(["create snowflake.ml.forecast", "USAGE"], { objectType: "SCHEMA", id: schema }, role);
  await grants.grant(["all"], { objectType: "PASSWORD POLICY", scope: "future", id: schema.parent }, role);
  await grants.revoke(["READ", "WRITE"], { objectType: "STAGE", scope: "all", id: schema }, role, { cascade: true });
  await grants.revoke(["CREATE ROLE"], { objectType: "ACCOUNT" }, role, { grantOptionOnly: true });
  await grants.grantOwnership(table, { type: "DATABASE ROLE", id: schema }, { currentGrants: "COPY" });
  await grants.grantRole(
    { type: "INSTANCE ROLE", id: InstanceRoleIdentifier.parse("D.s.B!VIEWER"), instanceClass: "snowflake.core.budget" },
    role,
  );
  await grants.revokeRole(role, { type: "USER", id: role.id });
  expect(sent).toEqual([
    'GRANT USAGE ON FUNCTION "D"."s"."F"(NUMBER, VARCHAR) TO ROLE "a""b" WITH GRANT OPTION',
    'GRANT CREATE SNOWFLAKE.ML.FORECAST, USAGE ON SCHEMA "D"."s" TO ROLE "a""b"',
    'GRANT ALL PRIVILEGES ON FUTURE PASSWORD POLICIES IN DATABASE "D" TO ROLE "a""b"',
    'REVOKE WRITE, READ ON ALL STAGES IN SCHEMA "D"."s" FROM ROLE "a""b" CASCADE',
    'REVOKE GRANT OPTION FOR CREATE ROLE ON ACCOUNT FROM ROLE "a""b"',
    'GRANT OWNERSHIP ON TABLE "D"."s"."T" TO DATABASE ROLE "D"."s" COPY CURRENT GRANTS',
    'GRANT SNOWFLAKE.CORE.BUDGET ROLE "D"."s"."B"!"VIEWER" TO ROLE "a""b"',
    'REVOKE ROLE "a""b" FROM USER "a""b"',
  ]);
});

test("sends nothing for a privilege or a type that is not one", async () => {
  const { sent, grants } = answering();
  await expect(grants.grant(["SELECT; DROP TABLE T"], table, role)).rejects.toThrow("is not a privilege");
  await expect(grants.grant(["SELECT"], { ...table, objectType: "TABEL" }, role)).rejects.toThrow(
    "Unknown object type",
  );
  expect(sent).toEqual([]);
});

test.each([
  ["FUNCTION", 'D.S."F(RADIUS FLOAT):FLOAT"', "FUNCTION", '"D"."S"."F"(FLOAT)'],
  ["FUNCTION", "D.S.F(FLOAT)", "FUNCTION", '"D"."S"."F"(FLOAT)'],
  ["FILE_FORMAT", '"a.b".S."c""d"', "FILE FORMAT", '"a.b"."S"."c""d"'],
  ["VOLUME", "a.b", "EXTERNAL VOLUME", '"a.b"'],
  ["WAREHOUSE", '"a.b"', "WAREHOUSE", '"a.b"'],
  ["ACCOUNT", "XY12345", "ACCOUNT", undefined],
  ["HOLOGRAM", "not(a name", "HOLOGRAM", undefined],
])("reads a grant on %s %s", async (granted_on, name, objectType, id) => {
  const [grant] = await answering([{ privilege: "USAGE", granted_on, name }]).grants.show({ to: role });
  expect([grant!.on.objectType, grant!.on.id?.toString()]).toEqual([objectType, id]);
});

test.each([
  ["DATABASE_ROLE", "D.R", '"D"."R"'],
  ["DATABASE_ROLE", "R", '"D"."R"'],
  ["DATABASE_ROLE", '"D"."r.1"', '"D"."r.1"'],
  ["SHARE", "XY12345.SALES", '"SALES"'],
  ["USER", "USER$ADA", '"ADA"'],
  ["ROLE", "A.B", '"A.B"'],
])("reads the grantee %s %s", async (granted_to, grantee_name, id) => {
  const [grant] = await answering([{ privilege: "SELECT", granted_to, grantee_name }]).grants.show({ on: table });
  expect(grant!.grantee!.id.toString()).toBe(id);
});

test("does not pass off a listing at the row cap as whole", async () => {
  const { grants } = answering(Array(10_000).fill({ privilege: "USAGE" }));
  await expect(grants.show({ to: role })).rejects.toThrow(IncompleteListingError);
});

test("lists the routines that a grant on all covers, by signature", async () => {
  const { grants } = answering([
    { name: "f(", schema_name: '"s"', arguments: "f((NUMBER, DEFAULT DATE) RETURN TABLE (A NUMBER)", is_builtin: "N" },
    { name: "G", schema_name: "S", arguments: "G(NUMBER [, DATE]) RETURN FLOAT", is_builtin: "N" },
    { name: "SYSTEM$X", schema_name: "", arguments: "SYSTEM$X() RETURN FLOAT", is_builtin: "Y" },
  ]);
  const covered = await grants.showCovered("PROCEDURE", schema.parent);
  expect(covered.map(({ id }) => id.toString())).toEqual(['"D"."s"."f("(NUMBER, DATE)', '"D"."S"."G"(NUMBER, DATE)']);
});

test("finds what stops when a task changes owner: its started root, and then the task itself", async () => {
  const { executor } = answering([
    { name: "ROOT", state: "started", predecessors: "[]" },
    { name: "IDLE", state: "started", predecessors: "[]" },
    { name: "MID", state: "started", predecessors: JSON.stringify(['D."s".ROOT']) },
    { name: "T", state: "started", predecessors: JSON.stringify(['D."s".MID']) },
  ]);
  expect((await runningAround(executor, "TASK", [table.id])).map(String)).toEqual(['"D"."s"."ROOT"', '"D"."s"."T"']);
});
