import { connect, useAccount } from "./driver";

const account = useAccount();
beforeAll(() =>
  account.runAll(
    "create database d",
    "create warehouse w",
    "create table staff (id int, boss int, name varchar(10))",
    "insert into staff values (1, null, 'Ann'), (2, 1, 'Bo'), (3, 2, 'Cy')",
  ),
);
const shown = async (kind: string, name: string) => (await account.run(`show ${kind} like '${name}'`))[0]!;

describe("views", () => {
  test("are compiled without a warehouse, in their own schema, and list their columns", async () => {
    const idle = await connect(account.simulator);
    const sql = "create view d.public.v (n comment 'who', m) as select name, id + 1 from staff -- why";
    await idle.run(sql);
    expect(await idle.outcome("select * from d.public.v")).toBe("000606");
    expect((await shown("views", "v")).text).toBe(sql);
    expect((await account.run("desc view v"))[0]).toMatchObject({ name: "N", type: "VARCHAR(10)", comment: "who" });
    expect(await account.column("show columns in view v", "column_name")).toEqual(["M", "N"]);
    expect(await account.values("select n from v where m = 3")).toEqual([["Bo"]]);
  });

  test.each([
    ["create view bad as select * from nowhere", "002003"],
    ["create view bad as select nothing from staff", "000904"],
    ["create view bad as select id + 1 from staff", "002022"],
    ["create view bad (a) as select id, name from staff", "002026"],
    ["create view bad as select id, id from staff", "002025"],
    ["create view bad", "001003"],
    ["create view staff as select 1 a", "001998"],
    ["create or replace view v as select * from v", "001045"],
    ["alter view v alter column n set not null", "001003"],
    ["insert into v values ('a', 1)", "002203"],
  ])("%s is refused", async (sql, code) => expect(await account.outcome(sql)).toBe(code));

  test("break when what they read changes, and mend when it is back", async () => {
    await account.runAll("create table t (a int)", "create view star as select * from t", "alter table t add b int");
    expect(await account.outcome("select * from star")).toBe("002057");
    await account.run("drop table t");
    expect(await account.outcome("select * from star")).toBe("002037");
    await account.run("create table t (a int)");
    expect(await account.values("select * from star")).toEqual([]);
  });

  test("recurse, but not for ever", async () => {
    await account.run(`create recursive view chain (id, path) as select id, name from staff where boss is null
      union all select s.id, c.path || '/' || s.name from staff s join chain c on s.boss = c.id`);
    expect(await account.values("select path from chain where id = 3")).toEqual([["Ann/Bo/Cy"]]);
    const endless = "with recursive n (i) as (select 1 union all select i + 1 from n) select max(i) from n";
    expect(await account.outcome(endless)).toBe("100189");
  });
});

describe("materialized views", () => {
  test("follow their table, until they are suspended or it is replaced", async () => {
    await account.runAll("create table base (a int)", "create materialized view m as select sum(a) s from base");
    await account.run("insert into base values (1), (2)");
    expect(await account.values("select s from m")).toEqual([[3]]);
    expect((await shown("views", "m")).is_materialized).toBe("true");
    await account.run("alter materialized view m suspend");
    expect(await account.outcome("select s from m")).toBe("002037");
    await account.runAll("alter materialized view m resume", "create or replace table base (a int)");
    expect((await shown("materialized views", "m")).invalid).toBe("true");
  });

  test.each(["select a.id from staff a, staff b", "select id from staff order by 1", "select 1 a"])(
    "cannot be %s",
    async (query) => expect(await account.outcome(`create materialized view bad as ${query}`)).toBe("002212"),
  );
});

describe("dynamic tables", () => {
  const create = (name: string, rest: string) =>
    `create dynamic table ${name} target_lag = '90 minutes' warehouse = w ${rest}`;

  test("hold the rows of their last refresh, which refreshes those upstream", async () => {
    await account.runAll("create table src (a int)", create("up", "initialize = on_schedule as select a from src"));
    expect(await account.outcome("select * from up")).toBe("002741");
    await account.runAll(create("down", "as select a from up limit 5"), "insert into src values (7)");
    expect(await account.values("select a from down")).toEqual([]);
    await account.runAll("alter dynamic table down refresh", "alter dynamic table up suspend");
    expect(await account.values("select a from down")).toEqual([[7]]);
    expect(await shown("dynamic tables", "down")).toMatchObject({
      rows: 1,
      target_lag: "1 hour 30 minutes",
      refresh_mode: "FULL",
      scheduling_state: "SUSPENDED",
      text: expect.stringContaining("refresh_mode = 'AUTO' initialize = 'ON_CREATE'"),
    });
    expect((await shown("tables", "down")).is_dynamic).toBe("Y");
    expect((await shown("tables", "src")).change_tracking).toBe("ON");
  });

  test("keep their immutable region, which a backfill can give", async () => {
    await account.runAll("create table old as select 0 a", "create table new as select 1::int a union all select 9");
    await account.run(create("kept", "immutable where (a < 5) backfill from old as select a from new"));
    await account.runAll("update new set a = a + 1", "alter dynamic table kept refresh");
    expect(await account.values("select a from kept order by 1")).toEqual([[0], [10]]);
  });

  test.each([
    ["create dynamic table bad target_lag = '59 seconds' warehouse = w as select id from staff", "001422"],
    ["create dynamic table bad warehouse = w as select id from staff", "002029"],
    ["create dynamic table bad target_lag = downstream warehouse = x as select id from staff", "002003"],
    [create("bad", "refresh_mode = incremental as select id from staff limit 1"), "091908"],
    [create("bad", "as select 1 a"), "091903"],
  ])("%s is refused", async (sql, code) => expect(await account.outcome(sql)).toBe(code));
});

describe("sequences", () => {
  test("advance once for each value, wherever it is drawn", async () => {
    await account.runAll(
      "create sequence s start with 10 increment by 5",
      "create table numbered (a int not null default s.nextval, b text)",
    );
    expect(await account.values("select s.nextval")).toEqual([[10]]);
    await account.runAll(
      "insert into numbered (b) values ('x'), ('y')",
      "insert into numbered values (s.nextval, 'z')",
      "alter sequence s rename to r",
      "insert into numbered (b) values ('w')",
      "update numbered set a = r.nextval where b = 'x'",
    );
    expect((await account.values("select a from numbered order by a")).flat()).toEqual([20, 25, 30, 35]);
    expect(await shown("sequences", "r")).toMatchObject({ next_value: 40, interval: 5, ordered: "N" });
  });

  test("cannot become ordered, and a replacement is not the sequence that a column draws from", async () => {
    expect(await account.outcome("alter sequence r set order")).toBe("000002");
    await account.run("create or replace sequence r");
    expect(await account.outcome("insert into numbered (b) values ('v')")).toBe("002003");
  });
});

describe("foreign keys", () => {
  const imported = () => account.column("show imported keys in table child", "fk_name");
  const add = "alter table child add constraint fk foreign key (p) references parent";
  beforeEach(() =>
    account.runAll(
      "create or replace table parent (id int primary key, other int)",
      "create or replace table child (p int, t text)",
    ),
  );

  test("need a matching key, and guard it", async () => {
    expect(await account.outcome(`${add} (other)`)).toBe("090076");
    expect(await account.outcome("alter table child add foreign key (t) references parent")).toBe("090080");
    await account.runAll(add, "alter table child alter constraint fk rely");
    expect(await account.run("show exported keys in table parent")).toMatchObject([
      { fk_column_name: "P", pk_column_name: "ID", rely: "true" },
    ]);
    expect(await account.outcome("alter table parent drop column id")).toBe("002017");
    expect(await account.outcome("alter table parent drop primary key restrict")).toBe("090081");
  });

  test.each(["alter table parent drop primary key", "create or replace table parent (id int primary key)"])(
    "are gone after %s",
    async (sql) => {
      await account.run(add);
      expect(await imported()).toEqual(["FK"]);
      await account.run(sql);
      expect(await imported()).toEqual([]);
    },
  );

  test.each(["on delete cascade", "enable"])("are silently not made with %s", async (option) => {
    await account.run(`${add} ${option}`);
    expect(await imported()).toEqual([]);
  });
});
