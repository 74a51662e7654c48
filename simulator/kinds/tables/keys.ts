import { randomUUID } from "node:crypto";
import type { Context } from "../../context";
import { alreadyExists, compilationError, notSimulated } from "../../errors";
import type { Parser } from "../../sql/parser";
import type { Clauses, Step } from "../kind";
import { columnNamed, updateColumn, type Key, type Table, type TableData } from "./table-data";

export interface KeyDefinition extends Pick<Key, "type" | "rely" | "comment"> {
  readonly name?: string;
  readonly columns: readonly string[];
}

const KEY_TYPES = ["PRIMARY KEY", "UNIQUE"] as const;
const FOREIGN_KEY = ["FOREIGN KEY", "REFERENCES"];
/** Snowflake accepts all of these, and keeps only RELY. */
const KEY_PROPERTIES =
  "ENFORCED,NOT ENFORCED,DEFERRABLE,NOT DEFERRABLE,INITIALLY DEFERRED,INITIALLY IMMEDIATE,ENABLE,DISABLE,VALIDATE,NOVALIDATE,RELY,NORELY".split(
    ",",
  );

export function atKey(parser: Parser): boolean {
  return ["CONSTRAINT", ...KEY_TYPES, ...FOREIGN_KEY].some((phrase) => parser.at(phrase));
}

/** A key with its column list, or one written on a column. */
export function parseKey(parser: Parser, column?: string): KeyDefinition {
  const name = parser.accept("CONSTRAINT") ? parser.identifier() : undefined;
  if (parser.acceptAny(FOREIGN_KEY)) throw notSimulated("foreign keys");
  const type = parser.expectAny(KEY_TYPES);
  const columns = column === undefined ? parser.tuple(() => parser.identifier()) : [column];
  let rely = false;
  for (let word; (word = parser.acceptAny(KEY_PROPERTIES));) if (word.endsWith("RELY")) rely = word === "RELY";
  return {
    type,
    name,
    columns,
    rely,
    comment: column === undefined && parser.accept("COMMENT") ? parser.string() : undefined,
  };
}

export function addKey(context: Context, target: Table, { name, columns: names, ...fields }: KeyDefinition): void {
  const table = context.catalog.current(target);
  const columns = names.map((each) => columnNamed(table, each));
  const key = {
    ...fields,
    name: name ?? `SYS_CONSTRAINT_${randomUUID()}`,
    columnIds: columns.map(({ id }) => id),
    createdOn: Date.now(),
  };
  if (new Set(names).size < names.length)
    throw compilationError("002025", "42S21", `duplicate column name in key (${names.join(", ")})`);
  for (const other of table.data.keys) {
    if (other.name === key.name) throw alreadyExists(key.name);
    if (other.type !== key.type) continue;
    if (key.type === "PRIMARY KEY")
      throw compilationError("001037", "42601", `primary key already exists for table '${table.name}'`);
    if (String(other.columnIds) === String(key.columnIds))
      throw compilationError("001037", "42601", "constraint with the same signature already exists");
  }
  context.catalog.updateData(table, { keys: [...table.data.keys, key] });
  // Only CREATE TABLE makes the columns of a primary key NOT NULL.
  if (table.pending && key.type === "PRIMARY KEY")
    for (const column of columns) updateColumn(context, table, column, { nullable: false });
}

function changeKey(
  label: string,
  isMeant: (key: Key, table: Table) => boolean,
  change: (key: Key, table: Table) => Key[],
): Step<TableData> {
  return (table, { catalog }) => {
    const meant = table.data.keys.find((key) => isMeant(key, table));
    if (!meant) throw compilationError("002003", "02000", `constraint '${label}' does not exist`);
    catalog.updateData(table, { keys: table.data.keys.flatMap((key) => (key === meant ? change(key, table) : [key])) });
  };
}

function dropKey(parser: Parser, label: string, isMeant: (key: Key, table: Table) => boolean): Step<TableData> {
  parser.acceptAny(["CASCADE", "RESTRICT"]);
  return changeKey(label, isMeant, () => []);
}

export const keyActions: Clauses<TableData> = {
  "DROP PRIMARY KEY": (parser) => dropKey(parser, "PRIMARY KEY", ({ type }) => type === "PRIMARY KEY"),
  "DROP CONSTRAINT": (parser) => {
    const name = parser.identifier();
    return dropKey(parser, name, (key) => key.name === name);
  },
  "DROP UNIQUE": (parser) => {
    const names = parser.tuple(() => parser.identifier());
    return dropKey(
      parser,
      "UNIQUE",
      (key, table) =>
        key.type === "UNIQUE" && String(key.columnIds) === String(names.map((name) => columnNamed(table, name).id)),
    );
  },
  "RENAME CONSTRAINT": (parser) => {
    const from = parser.identifier();
    parser.expect("TO");
    const name = parser.identifier();
    return changeKey(
      from,
      (key) => key.name === from,
      (key, table) => {
        if (table.data.keys.some((other) => other.name === name)) throw alreadyExists(name);
        return [{ ...key, name }];
      },
    );
  },
};
