import * as snowplan from "snowplan";

const database = new snowplan.Database("database", { name: "test_db" });
const schema = new snowplan.Schema("schema", { database, name: "example" });

const table = new snowplan.Table("table", {
  database,
  schema,
  name: "tb1",
  columns: [
    { name: "name", type: "VARCHAR(255)" },
    { name: "age", type: "NUMERIC" },
  ],
});

export const tableName = table.fullyQualifiedName;
