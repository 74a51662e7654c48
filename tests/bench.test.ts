import { requireLoopbackOnly } from "../bench/loopback-only";
import { allSql, mixedStack } from "../bench/stacks";
import { useAccount } from "./support/account";
import { Stack } from "./support/stack";

const account = useAccount();

test("the mixed stack has 1,000 distinct resources, half of them grants", () => {
  const { items } = mixedStack(1);
  expect(new Set(items.map(({ sql }) => sql)).size).toBe(1000);
  expect(items.filter(({ type }) => type.endsWith("Grant"))).toHaveLength(500);
});

test("the mixed stack's SQL makes what its resources declare", async () => {
  const mixed = mixedStack(0.02);
  for (const sql of allSql(mixed)) await account.execute(sql);
  const stack = new Stack(account);
  for (const { sql, type, inputs } of mixed.items) stack.stored.set(sql, { type, state: inputs });
  await stack.refresh();
  expect(stack.changes(Object.fromEntries(mixed.items.map(({ sql, type, inputs }) => [sql, [type, inputs]])))).toEqual(
    [],
  );
});

test("the official provider is refused outside the benchmark's own network namespace", () => {
  expect(requireLoopbackOnly).toThrow(/nothing but loopback/);
});
