import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount(["CREATE DATABASE d"]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const CREATE = "CREATE TABLE d.public.t (a INT)";
const DROP = "DROP TABLE d.public.t";
const script = (rest: object = {}, name = "it"): Program => ({
  [name]: ["Execute", { execute: CREATE, revert: DROP, ...rest }],
});
const columns = async () => (await account.execute("SHOW COLUMNS IN DATABASE d")).map((row) => row.column_name);
const results = () => stack.stateOf("it")?.outputs.queryResults;

test("runs once, ignores how the file was saved, and reverts on delete", async () => {
  expect(await stack.up(script())).toEqual([CREATE]);
  expect(stack.changes(script({ execute: `\uFEFF${CREATE};\r\n` }))).toEqual([]);
  expect(await stack.up(script({ revert: "DROP TABLE IF EXISTS d.public.t" }))).toEqual([]);
  expect((await stack.destroy()).writes).toEqual(["DROP TABLE IF EXISTS d.public.t"]);
  expect(await columns()).toEqual([]);
});

test("a new statement reverts the old one first, with consent if that may lose rows", async () => {
  await stack.up(script());
  const execute = "CREATE TABLE d.public.t (b INT)";
  await expect(stack.preview(script({ execute }))).rejects.toThrow("first runs the old `revert`, which may lose rows");
  expect(await stack.up(script({ execute, allowDataLoss: true }))).toEqual([DROP, execute]);
  expect(await columns()).toEqual(["B"]);
});

test("a revert that ran is not repeated when the new statement fails, even if the old one is put back", async () => {
  await stack.up(script());
  await expect(stack.apply(script({ execute: "CREATE NONSENSE", allowDataLoss: true }))).rejects.toThrow(
    "Stopped at statement 2 of 2",
  );
  expect(stack.changes(script())).toEqual(["it: update execute"]);
  expect(await stack.up(script())).toEqual([CREATE]);
});

test("the query's rows are an output, and its object going missing runs the statement again", async () => {
  await stack.up(script());
  const program = script({ query: "DESCRIBE TABLE d.public.t" });
  await stack.apply(program);
  expect(results()).toMatchObject([{ name: "A" }]);
  await account.execute("ALTER TABLE d.public.t ADD COLUMN b INT");
  await stack.refresh();
  expect(results()).toMatchObject([{ name: "A" }, { name: "B" }]);
  await account.execute(DROP);
  await stack.refresh();
  expect(await stack.up(program)).toEqual([CREATE]);
});

test("a new logical name reverts nothing", async () => {
  const execute = "CREATE TABLE IF NOT EXISTS d.public.t (a INT)";
  await stack.up(script({ execute }));
  expect(await stack.up(script({ execute }, "renamed"))).toEqual([execute]);
  expect(await columns()).toEqual(["A"]);
});

test("what it changes is not hidden from later resources by an earlier read", async () => {
  const table = (name: string, columns: string[]) =>
    [
      "Table",
      { database: "D", schema: "PUBLIC", name, columns: columns.map((column) => ({ name: column, type: "INT" })) },
    ] as const;
  const both = (...columns: string[]) => ({ x: table("X", columns), y: table("Y", columns) });
  await stack.up({ ...both("A"), z: table("Z", ["A"]) });
  const renaming = script({ execute: "ALTER TABLE d.public.z RENAME TO d.public.w", revert: "SELECT 1" });
  await stack.apply({ ...both("A", "B"), ...renaming, z: table("W", ["A"]) });
  expect((await account.execute("SHOW TABLES IN DATABASE d")).map(({ name }) => name)).toEqual(["W", "X", "Y"]);
});

test.each([
  [{ execute: "USE ROLE public" }, "execute: This would change the session"],
  [{ query: "DELETE FROM t" }, "query: This runs at each refresh"],
  [{ revert: "" }, "revert: Expected a SQL statement"],
])("%j fails the preview", async (inputs, message) => {
  await expect(stack.preview(script(inputs))).rejects.toThrow(message);
});
