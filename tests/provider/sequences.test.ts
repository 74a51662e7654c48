import type { Values } from "../../sdk/objects/field";
import { useAccount } from "../support/account";
import { type Program, Stack } from "../support/stack";

const account = useAccount(["CREATE DATABASE d", "CREATE WAREHOUSE w"]);
let stack: Stack;
beforeEach(() => void (stack = new Stack(account)));

const place = { database: "D", schema: "PUBLIC" };
const named = (name: string) => `"D"."PUBLIC"."${name}"`;
const sequence = (more: Values = {}) => ["Sequence", { ...place, name: "S", start: 10, ...more }] as const;
const table = (name = "S") =>
  [
    "Table",
    {
      ...place,
      name: "T",
      columns: [
        { name: "ID", type: "INT", default: { sequence: named(name) } },
        { name: "X", type: "INT" },
      ],
    },
  ] as const;
const program = (more?: Values): Program => ({ sequence: sequence(more), table: table((more?.name as string) ?? "S") });

async function nextId(target = "t") {
  await account.execute(`UPDATE ${target} SET x = 0`);
  await account.execute(`INSERT INTO ${target} (x) VALUES (1)`);
  return (await account.execute(`SELECT id FROM ${target} WHERE x = 1`))[0]!.ID;
}

test("use is no difference, and neither a new increment nor a rename loses the position", async () => {
  await stack.up(program());
  expect(await nextId()).toBe("10");
  await stack.refresh();
  expect(await stack.up(program({ name: "R", increment: 5 }))).toEqual([
    `ALTER SEQUENCE ${named("S")} RENAME TO ${named("R")}`,
    `ALTER SEQUENCE ${named("R")} SET INCREMENT = 5`,
  ]);
  expect([await nextId(), await nextId()]).toEqual(["11", "16"]);
  await stack.destroy({ allowDataLoss: true });
});

test("a column changes from one sequence to another", async () => {
  await stack.up(program());
  await stack.up({ other: sequence({ name: "O", start: 500 }), table: table("O") });
  expect(await nextId()).toBe("500");
});

test.each([{ start: 1 }, { ordering: "ORDER" }])("%j starts a used sequence over only with consent", async (change) => {
  await stack.up(program());
  await nextId();
  await expect(stack.preview(program(change))).rejects.toThrow(/loses its position.*next value is 11.*allowDataLoss/);
  await expect(stack.apply(program(change))).rejects.toThrow(/allowDataLoss/);
  await stack.up(program({ ...change, allowDataLoss: true }));
  expect(await nextId()).toBe(String(change.start ?? 10));
});

test("a recreation that goes on from the next value needs no consent", async () => {
  await stack.up(program());
  await nextId();
  await stack.up(program({ ordering: "ORDER", start: 11 }));
  expect(await nextId()).toBe("11");
});

test("a column whose sequence was dropped by hand draws from the new one", async () => {
  await stack.up(program());
  await account.execute("DROP SEQUENCE s");
  await stack.refresh();
  await stack.up(program());
  expect(await nextId()).toBe("10");
});

test("an imported sequence takes the program's start without a statement, and stays guarded", async () => {
  await account.execute("CREATE SEQUENCE s START 10");
  await account.execute("SELECT s.NEXTVAL");
  expect(await stack.import("sequence", "Sequence", named("S"))).toMatchObject({ start: 11 });
  expect(await stack.up({ sequence: sequence() })).toEqual([]);
  await expect(stack.preview({ sequence: sequence({ start: 1 }) })).rejects.toThrow(/allowDataLoss/);
});

test("start, step and ordering survive an import and a creation elsewhere", async () => {
  await account.execute("CREATE SEQUENCE s START 100 INCREMENT 7 ORDER");
  await account.execute("CREATE TABLE t (id INT DEFAULT s.NEXTVAL, n INT IDENTITY START 5 INCREMENT 2 ORDER, x INT)");
  const found = [await stack.import("s", "Sequence", named("S")), await stack.import("t", "Table", named("T"))];
  const [foundSequence, foundTable] = JSON.parse(JSON.stringify(found).replaceAll("PUBLIC", "COPY")) as Values[];
  await account.execute("CREATE SCHEMA copy");
  await new Stack(account).up({ s: ["Sequence", foundSequence!], t: ["Table", foundTable!] });

  expect([await nextId("copy.t"), await nextId("copy.t")]).toEqual(["100", "107"]);
  expect(await account.execute("SHOW SEQUENCES IN SCHEMA copy")).toMatchObject([{ interval: "7", ordered: "Y" }]);
  expect((await account.execute("DESCRIBE TABLE copy.t"))[1]!.default).toBe("IDENTITY START 5 INCREMENT 2 ORDER");
});
