import fc from "fast-check";
import { useAccount } from "./driver";

const account = useAccount();

const STATEMENTS = [
  "create or replace table u ( a number ( 5 , 2 ) default 1 + 2 not null , b text collate 'de' , primary key ( a ) ) cluster by ( a ) comment = 'x'",
  "alter table t alter column b set data type varchar ( 9 ) , a drop not null",
  "show terse tables history like 'a%' in schema d . public starts with 'T' limit 1 from 'a'",
  "select a , count ( * ) , max ( b || 'x' ) from t where a in ( 1 , 2 ) and not b like 'a' group by a order by 1 desc limit 3",
  "select case when a > 1 then b :: date else current_date end , round ( a / 2 , 1 ) , [ a ] [ 0 ] from t join ( select 1 c ) on c = a",
  "insert into t ( a , b ) values ( 1 , 'x' ) , ( - 2 , null )",
  "update t set a = a + 1 where exists ( select 1 from t )",
].map((sql) => sql.split(" "));

test("damaged statements give a result or one of Snowflake's errors, never an internal one", async () => {
  const { execute } = account.simulator;
  for (const sql of ["create database d", "create warehouse w", "create table t (a int, b varchar(5))"])
    await execute(sql);
  const token = fc.constantFrom(
    ...STATEMENTS.flat(),
    "",
    "'",
    '"',
    "$$",
    "?",
    "\\",
    "constructor",
    "__proto__",
    "1e999",
  );
  const edits = fc.array(fc.tuple(fc.nat(), token), { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...STATEMENTS), edits, async (tokens, changes) => {
      const sql = changes.reduce((damaged, [at, text]) => damaged.with(at % tokens.length, text), tokens).join(" ");
      await execute(sql).catch((error) =>
        expect({ sql, message: error.message, code: error.code }).toMatchObject({
          sql,
          message: expect.not.stringContaining("internal error"),
          code: expect.stringMatching(/^\d{6}$/),
        }),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
