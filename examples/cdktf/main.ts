import { App, TerraformOutput, TerraformStack } from "cdktf";
import * as snowplan from "snowplan/cdktf";

const app = new App();
const stack = new TerraformStack(app, "tables");

// The account and the credentials come from SNOWFLAKE_* variables or from connections.toml.
new snowplan.SnowplanProvider(stack, "snowplan");

const database = new snowplan.Database(stack, "database", { name: "test_db" });
const schema = new snowplan.Schema(stack, "schema", { database: database.name, name: "example" });

const table = new snowplan.Table(stack, "table", {
  database: schema.database,
  schema: schema.name,
  name: "tb1",
  columns: [
    { name: "name", type: "VARCHAR(255)" },
    { name: "age", type: "NUMERIC" },
  ],
});

new TerraformOutput(stack, "table_name", { value: table.fullyQualifiedName });

app.synth();
