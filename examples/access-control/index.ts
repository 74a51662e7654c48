import * as pulumi from "@pulumi/pulumi";
import * as snowplan from "snowplan";

const database = new snowplan.Database("database", { name: "COMPANY" });
const schema = new snowplan.Schema("schema", { database, name: "RECORDS" });
const warehouse = new snowplan.Warehouse("warehouse", { name: "REPORTING", warehouseSize: "XSMALL" });

const orders = new snowplan.Table("orders", {
  database,
  schema,
  name: "ORDERS",
  columns: [
    { name: "ID", type: "NUMBER" },
    { name: "TOTAL", type: "NUMBER(12,2)" },
  ],
});

// No grant names this table, so the analyst cannot tell that it exists.
new snowplan.Table("salaries", {
  database,
  schema,
  name: "SALARIES",
  columns: [
    { name: "EMPLOYEE", type: "VARCHAR" },
    { name: "AMOUNT", type: "NUMBER(12,2)" },
  ],
});

const analyst = new snowplan.AccountRole("analyst", { name: "ANALYST", comment: "Reads orders" });

// Reading a table also takes USAGE on its database, its schema and a warehouse.
for (const [objectType, object] of Object.entries({ DATABASE: database, SCHEMA: schema, WAREHOUSE: warehouse })) {
  new snowplan.Grant(`use-${objectType.toLowerCase()}`, {
    privileges: ["USAGE"],
    objectType,
    objectName: object.fullyQualifiedName,
    toRole: analyst,
  });
}

new snowplan.Grant("read-orders", {
  privileges: ["SELECT"],
  objectType: "TABLE",
  objectName: orders.fullyQualifiedName,
  toRole: analyst,
});

// Set it with: pulumi config set --secret password
const user = new snowplan.User("user", {
  name: "REPORTS",
  password: new pulumi.Config().requireSecret("password"),
  defaultRole: analyst.name,
  defaultWarehouse: warehouse.name,
});

new snowplan.RoleGrant("user-is-analyst", { role: analyst, toUser: user });
