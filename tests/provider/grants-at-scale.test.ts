import { useAccount } from "../support/account";
import { heldBy } from "../support/grants";
import { type Program, Stack } from "../support/stack";

jest.setTimeout(120_000);
const account = useAccount(["CREATE DATABASE D", "CREATE SCHEMA D.S"]);
const range = (length: number) => Array.from({ length }, (_, index) => index);

test("1,000 grants to 10 roles take one statement each to make or remove, and one for each role to refresh", async () => {
  for (const role of range(10)) await account.execute(`CREATE ROLE R${role}`);
  for (const table of range(100)) await account.execute(`CREATE TABLE D.S.T${table} (X INT)`);
  const program: Program = Object.fromEntries(
    range(1000).map((index) => [
      `g${index}`,
      [
        "Grant",
        {
          privileges: ["SELECT"],
          objectType: "TABLE",
          objectName: `D.S.T${index % 100}`,
          toRole: `R${Math.floor(index / 100)}`,
        },
      ],
    ]),
  );
  const stack = new Stack(account);
  expect((await stack.apply(program)).statements).toHaveLength(1000);
  await account.execute("REVOKE SELECT ON TABLE D.S.T7 FROM ROLE R3");
  expect(await stack.refresh()).toHaveLength(10);
  expect(stack.changes(program)).toEqual(["g307: create"]);
  expect((await stack.destroy()).statements.length).toBeLessThanOrEqual(1020);
  expect(await heldBy(account, "ROLE R9")).toEqual([]);
});

test("one role for 200 users takes one statement to refresh", async () => {
  await account.execute("CREATE ROLE R");
  for (const user of range(200)) await account.execute(`CREATE USER U${user}`);
  const stack = new Stack(account);
  await stack.apply(
    Object.fromEntries(range(200).map((user) => [`g${user}`, ["RoleGrant", { role: "R", toUser: `U${user}` }]])),
  );
  expect(await stack.refresh()).toHaveLength(1);
  expect(stack.stored.size).toBe(200);
});

test("a listing that is cut off at the row cap is not believed", async () => {
  await account.execute("CREATE ROLE R");
  for (const schema of range(150)) await account.execute(`CREATE SCHEMA D.N${schema}`);
  await account.execute("CREATE TABLE D.S.T (X INT)");
  await account.execute("GRANT ALL ON ALL SCHEMAS IN DATABASE D TO ROLE R");
  const stack = new Stack(account);
  await stack.up({ it: ["Grant", { privileges: ["SELECT"], objectType: "TABLE", objectName: "D.S.T", toRole: "R" }] });
  expect(await heldBy(account, "ROLE R")).not.toContain("SELECT D.S.T");
  expect(stack.stored.size).toBe(1);
  expect((await stack.destroy()).writes).toEqual(['REVOKE SELECT ON TABLE "D"."S"."T" FROM ROLE "R"']);
});
