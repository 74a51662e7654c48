import * as pulumi from "@pulumi/pulumi";
import * as snowplan from "snowplan";

const { interpolate: sql } = pulumi;

const database = new snowplan.Database("database", { name: "SHOP" });
const schema = new snowplan.Schema("schema", { database, name: "ORDERS" });
const warehouse = new snowplan.Warehouse("warehouse", { name: "REFINING", warehouseSize: "XSMALL" });
const place = { database, schema };

// Files arrive on a stage, and a pipe loads them.
const format = new snowplan.FileFormat("format", { ...place, name: "ORDERS_CSV", type: "CSV", skipHeader: 1 });
const stage = new snowplan.Stage("stage", { ...place, name: "LANDING", directory: true });

const columns = [
  { name: "ID", type: "NUMBER" },
  { name: "TOTAL", type: "NUMBER(12,2)" },
];
const raw = new snowplan.Table("raw", { ...place, name: "RAW", columns });
const refined = new snowplan.Table("refined", {
  ...place,
  name: "REFINED",
  columns: [...columns, { name: "SIZE", type: "VARCHAR" }],
});

const pipe = new snowplan.Pipe("pipe", {
  ...place,
  name: "LOAD",
  copyStatement: sql`COPY INTO ${raw.fullyQualifiedName} FROM @${stage.fullyQualifiedName}/orders/
    FILE_FORMAT = (FORMAT_NAME = ${format.fullyQualifiedName})`,
});

// A stream tells a graph of tasks which rows are new.
const stream = new snowplan.Stream("stream", {
  ...place,
  name: "ARRIVED",
  table: raw.fullyQualifiedName,
  appendOnly: true,
});

const sizeOf = new snowplan.Function("size-of", {
  ...place,
  name: "SIZE_OF",
  arguments: [{ name: "TOTAL", type: "NUMBER(12,2)" }],
  returnType: "VARCHAR",
  language: "SQL",
  body: `BEGIN
    IF (TOTAL >= 100) THEN
      RETURN 'large';
    END IF;
    RETURN 'small';
  END`,
});

const running = { ...place, warehouse, started: true };

const refine = new snowplan.Task("refine", {
  ...running,
  name: "REFINE",
  schedule: "5 MINUTES",
  when: sql`SYSTEM$STREAM_HAS_DATA('${stream.fullyQualifiedName}')`,
  sqlStatement: sql`INSERT INTO ${refined.fullyQualifiedName}
    SELECT ID, TOTAL, ${schema.fullyQualifiedName}.${sizeOf.name}(TOTAL) FROM ${stream.fullyQualifiedName}`,
});

new snowplan.Task("prune", {
  ...running,
  name: "PRUNE",
  after: [refine.fullyQualifiedName],
  sqlStatement: sql`DELETE FROM ${refined.fullyQualifiedName} WHERE TOTAL <= 0`,
});

new snowplan.Task("log", {
  ...running,
  name: "LOG",
  finalize: refine.fullyQualifiedName,
  sqlStatement: "SELECT SYSTEM$LOG_INFO('The orders are refined.')",
});

// An analyst reads the result, and can watch how it is made.
const view = new snowplan.View("view", {
  ...place,
  name: "SALES_BY_SIZE",
  statement: sql`SELECT SIZE, SUM(TOTAL) AS SALES FROM ${refined.fullyQualifiedName} GROUP BY SIZE`,
});

const analyst = new snowplan.AccountRole("analyst", { name: "ANALYST" });

const grants = [
  ["USAGE", "DATABASE", database],
  ["USAGE", "SCHEMA", schema],
  ["USAGE", "WAREHOUSE", warehouse],
  ["USAGE", "FILE FORMAT", format],
  ["READ", "STAGE", stage],
  ["MONITOR", "PIPE", pipe],
  ["SELECT", "TABLE", raw],
  ["SELECT", "STREAM", stream],
  ["USAGE", "FUNCTION", sizeOf],
  ["MONITOR", "TASK", refine],
  ["SELECT", "VIEW", view],
] as const;

for (const [privilege, objectType, { fullyQualifiedName: objectName }] of grants) {
  const name = `analyst-${objectType.toLowerCase().replace(" ", "-")}`;
  new snowplan.Grant(name, { privileges: [privilege], objectType, objectName, toRole: analyst });
}
