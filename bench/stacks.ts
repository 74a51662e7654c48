import type { Values } from "../sdk/objects/field";

/** One object or grant: as SQL, as a Snowplan resource, and as a resource of the official provider. */
export interface Item {
  readonly sql: string;
  readonly type: string;
  readonly inputs: Values;
  readonly official: { readonly type: string; readonly id: string; readonly config: Values };
}

export interface Stack {
  /** What must exist before the items. */
  readonly groundwork: readonly string[];
  readonly items: readonly Item[];
}

export const DATABASE = "BENCH";

export const DEFAULT_WAREHOUSE = ["CREATE WAREHOUSE BENCH", "ALTER USER ADMIN SET DEFAULT_WAREHOUSE = BENCH"];

const COLUMNS = Object.entries({
  ID: "NUMBER(38,0)",
  NAME: "VARCHAR(255)",
  EMAIL: "VARCHAR(320)",
  STATUS: "VARCHAR(20)",
  AMOUNT: "NUMBER(12,2)",
  SCORE: "FLOAT",
  ACTIVE: "BOOLEAN",
  BORN_ON: "DATE",
  SEEN_AT: "TIMESTAMP_NTZ(9)",
  PAYLOAD: "VARIANT",
}).map(([name, type]) => ({ name, type }));

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

const quoted = (...parts: string[]): string => parts.map((part) => `"${part}"`).join(".");

export const scaled = (count: number, scale: number): number => Math.max(Math.round(count * scale), 1);

export const allSql = ({ groundwork, items }: Stack): string[] => [...groundwork, ...items.map(({ sql }) => sql)];

/** An object whose inputs are the same words for both providers. */
function plain(kind: string, type: string, officialType: string, parts: string[], rest = "", more: Values = {}): Item {
  const [name, database, schema] = [parts.at(-1), ...parts.slice(0, -1)];
  const inputs = { ...(database && { database }), ...(schema && { schema }), name, ...more };
  const id = quoted(...parts);
  // Unless this is spelled out, the official provider replaces a schema that it has imported.
  const config = kind === "SCHEMA" ? { ...inputs, is_transient: "false" } : inputs;
  return { sql: `CREATE ${kind} ${id} ${rest}`, type, inputs, official: { type: officialType, id, config } };
}

const databaseItem = plain("DATABASE", "Database", "database", [DATABASE]);

const schemaItem = (index: number): Item => plain("SCHEMA", "Schema", "schema", [DATABASE, `S${index}`]);

function tableItem(schema: string, name: string): Item {
  const parts = [DATABASE, schema, name];
  const item = plain("TABLE", "Table", "table", parts, `(${COLUMNS.map((c) => `${c.name} ${c.type}`).join(", ")})`);
  return {
    ...item,
    inputs: { ...item.inputs, columns: COLUMNS },
    official: { type: "table", id: parts.join("|"), config: { ...item.inputs, column: COLUMNS } },
  };
}

/** Tables of ten columns, declared schema by schema. */
export function tableStack(tables: number, schemas: number): Stack {
  return {
    groundwork: [databaseItem, ...times(schemas, schemaItem)].map(({ sql }) => sql),
    items: times(tables, (index) => tableItem(`S${Math.floor((index * schemas) / tables)}`, `T${index}`)),
  };
}

function grantItem(privilege: string, role: string, on: string, target: Values, official: [string, Values]): Item {
  const [idPart, block] = official;
  return {
    sql: `GRANT ${privilege} ON ${on} TO ROLE ${role}`,
    type: "Grant",
    inputs: { privileges: [privilege], toRole: role, ...target },
    official: {
      type: "grant_privileges_to_account_role",
      id: `${quoted(role)}|false|false|${privilege}|${idPart}`,
      config: { account_role_name: quoted(role), privileges: [privilege], ...block },
    },
  };
}

function usageItem(schema: string, role: string): Item {
  return grantItem("USAGE", role, `SCHEMA ${schema}`, { objectType: "SCHEMA", objectName: schema }, [
    `OnSchema|OnSchema|${schema}`,
    { on_schema: { schema_name: schema } },
  ]);
}

function selectItem(table: string, role: string): Item {
  return grantItem("SELECT", role, `TABLE ${table}`, { objectType: "TABLE", objectName: table }, [
    `OnSchemaObject|OnObject|TABLE|${table}`,
    { on_schema_object: { object_type: "TABLE", object_name: table } },
  ]);
}

function futureItem(schema: string, role: string): Item {
  return grantItem("SELECT", role, `FUTURE TABLES IN SCHEMA ${schema}`, { objectType: "TABLE", futureIn: schema }, [
    `OnSchemaObject|OnFuture|TABLES|InSchema|${schema}`,
    { on_schema_object: { future: { object_type_plural: "TABLES", in_schema: schema } } },
  ]);
}

function membershipItem(role: string, user: string): Item {
  return {
    sql: `GRANT ROLE ${role} TO USER ${user}`,
    type: "RoleGrant",
    inputs: { role, toUser: user },
    official: {
      type: "grant_account_role",
      id: `${quoted(role)}|USER|${quoted(user)}`,
      config: { role_name: role, user_name: user },
    },
  };
}

/** At scale 1: 500 objects and 500 grants. Grants share their objects and roles, so that any cache has work to do. */
export function mixedStack(scale: number): Stack {
  const count = (full: number): number => scaled(full, scale);
  const [schemas, roles, users, tables] = [count(10), count(20), count(69), count(300)];
  const schemaOf = (index: number): string => `S${index % schemas}`;
  const tableOf = (index: number): string => quoted(DATABASE, schemaOf(index % tables), `T${index % tables}`);
  const role = (index: number): string => `R${index % roles}`;
  /** Gives each of `targets` things to `each` roles. */
  const shared = (targets: number, each: number, make: (target: number, role: string) => Item): Item[] =>
    times(targets, (target) => times(Math.min(each, roles), (nth) => make(target, role(target + nth)))).flat();

  return {
    groundwork: DEFAULT_WAREHOUSE,
    items: [
      databaseItem,
      ...times(schemas, schemaItem),
      ...times(roles, (index) => plain("ROLE", "AccountRole", "account_role", [role(index)])),
      ...times(users, (index) => plain("USER", "User", "user", [`U${index}`])),
      ...times(tables, (index) => tableItem(schemaOf(index), `T${index}`)),
      ...times(count(100), (index) => {
        const statement = `SELECT ID, NAME FROM ${tableOf(index)}`;
        return plain("VIEW", "View", "view", [DATABASE, schemaOf(index), `V${index}`], `AS ${statement}`, {
          statement,
        });
      }),
      ...shared(schemas, 10, (index, to) => usageItem(quoted(DATABASE, schemaOf(index)), to)),
      ...shared(schemas, 5, (index, to) => futureItem(quoted(DATABASE, schemaOf(index)), to)),
      ...shared(count(100), 3, (index, to) => selectItem(tableOf(index), to)),
      ...times(count(50), (index) => membershipItem(role(index), `U${index % users}`)),
    ],
  };
}
