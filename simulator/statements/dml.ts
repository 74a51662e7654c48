import type { Context } from "../context";
import { compilationError, notSimulated } from "../errors";
import { requireWarehouse } from "../kinds/compute/warehouse";
import { table as tableKind } from "../kinds/tables/table";
import { columnNamed, type Column, type Table } from "../kinds/tables/table-data";
import type { Action, Family } from "../registry";
import { find, resolve } from "../resolve";
import { listing, StatementType, status } from "../results";
import { NO_VALUE } from "../rows/duckdb-sql";
import { assignment, insertRows } from "../rows/insert-rows";
import { advanceSequences } from "../rows/next-value";
import { QueryCompiler } from "../rows/query-compiler";
import type { Scope } from "../rows/scope";
import { prepare } from "../rows/select";
import { storedColumn } from "../rows/stored-table";
import type { Name } from "../sql/names";
import { parseExpression } from "../sql/parse-expression";
import { atQuery, parseAliasName, parseCondition, parseQuery, parseRows, parseSources } from "../sql/parse-query";
import type { Parser } from "../sql/parser";
import type { Expression, Source } from "../sql/syntax-tree";

export const dml: Family = {
  statements: { "INSERT INTO": parseInsert, UPDATE: parseUpdate, "DELETE FROM": parseDelete, TRUNCATE: parseTruncate },
};

function writable(context: Context, name: Name, privilege: string): Table {
  const table = resolve(context, tableKind, { name }, privilege);
  context.access.require(privilege, table);
  return table;
}

function distinctColumns(table: Table, names: readonly string[]): Column[] {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) throw compilationError("002025", "42S21", `duplicate column name '${repeated}'`);
  return names.map((name) => columnNamed(table, name));
}

function isDefault(expression: Expression | undefined): boolean {
  return expression?.node === "name" && expression.name.join(".") === "DEFAULT";
}

function parseInsert(parser: Parser): Action {
  const name = parser.name();
  const names = parser.at("(") && !atQuery(parser, 1) ? parser.tuple(() => parser.identifier()) : undefined;
  const source = parser.accept("VALUES") ? parseRows(parser) : parseQuery(parser);
  return async (context) => {
    const table = writable(context, name, "INSERT");
    const columns = names ? distinctColumns(table, names) : table.data.columns;
    const compiler = new QueryCompiler(context);
    let count = 0;
    if (!Array.isArray(source)) count = await insertRows(compiler, table, columns, compiler.query(source));
    else if (!source.some((row) => row.some(isDefault)))
      count = await insertRows(compiler, table, columns, compiler.values(source));
    else {
      for (const row of source) {
        const cells = row.filter((cell) => !isDefault(cell));
        const rowset = cells.length > 0 ? compiler.values([cells]) : { sql: "(SELECT 1)", columns: [] };
        count += await insertRows(
          compiler,
          table,
          columns.filter((_column, index) => !isDefault(row[index])),
          rowset,
        );
      }
    }
    return listing("number of rows inserted:n", [{ "number of rows inserted": count }], StatementType.insert);
  };
}

interface Target {
  readonly name: Name;
  readonly alias?: string;
}

/** The table that UPDATE or DELETE changes, with the others that it joins. */
function joined(
  compiler: QueryCompiler,
  table: Table,
  { alias }: Target,
  others: Source | undefined,
  where: Expression | undefined,
): { target: string; sources?: string; scope: Scope; condition: string } {
  const target = compiler.aliased(
    compiler.stored(table),
    alias === undefined ? compiler.context.catalog.path(table) : [alias],
  );
  const from = others && compiler.from(others);
  const { columns = target.columns, filter } = compiler.context.registry.protect(table, target.columns, compiler) ?? {};
  const scope = { columns: [...columns, ...(from?.columns ?? [])] };
  const condition = ` WHERE ${filter?.sql ?? "true"}${compiler.condition("AND", where, scope)}`;
  return { target: target.sql, sources: from?.sql, scope, condition };
}

function parseUpdate(parser: Parser): Action {
  const written: Target = { name: parser.name(), alias: parseAliasName(parser) };
  parser.expect("SET");
  const changes = parser.list(() => {
    const name = parser.name().at(-1) ?? "";
    parser.expect("=");
    return { name, expression: parseExpression(parser) };
  });
  const others = parser.accept("FROM") ? parseSources(parser) : undefined;
  const where = parseCondition(parser, "WHERE");
  return async (context) => {
    const table = writable(context, written.name, "UPDATE");
    const compiler = new QueryCompiler(context);
    const { target, sources, scope, condition } = joined(compiler, table, written, others, where);
    const assignments = distinctColumns(
      table,
      changes.map(({ name }) => name),
    ).map((column, index) => {
      const toDefault = isDefault(changes[index]?.expression);
      if (toDefault && (column.identity || column.sequenceId)) throw notSimulated("UPDATE to a generated default");
      const expression = toDefault ? column.default : changes[index]?.expression;
      return `${storedColumn(column)} = ${assignment(column, expression ? compiler.expression(expression, scope) : NO_VALUE)}`;
    });
    const sql = `UPDATE ${target} SET ${assignments.join(", ")}${sources ? ` FROM ${sources}` : ""}${condition}`;
    await prepare(context, compiler);
    const row = { "number of rows updated": await context.rows.write(sql), "number of multi-joined rows updated": 0 };
    await advanceSequences(context, compiler);
    return listing("number of rows updated:n, number of multi-joined rows updated:n", [row], StatementType.update);
  };
}

function parseDelete(parser: Parser): Action {
  const written: Target = { name: parser.name(), alias: parseAliasName(parser) };
  const others = parser.accept("USING") ? parseSources(parser) : undefined;
  const where = parseCondition(parser, "WHERE");
  return async (context) => {
    const table = writable(context, written.name, "DELETE");
    const compiler = new QueryCompiler(context);
    const { target, sources, condition } = joined(compiler, table, written, others, where);
    const sql = `DELETE FROM ${target}${sources ? ` USING ${sources}` : ""}${condition}`;
    await prepare(context, compiler);
    const count = await context.rows.write(sql);
    context.catalog.updateData(table, { rowCount: table.data.rowCount - count });
    return listing("number of rows deleted:n", [{ "number of rows deleted": count }], StatementType.delete);
  };
}

function parseTruncate(parser: Parser): Action {
  parser.accept("TABLE");
  const ifExists = parser.accept("IF EXISTS");
  const name = parser.name();
  return (context) => {
    if (ifExists && !find(context, tableKind, { name })) return status();
    const table = writable(context, name, "TRUNCATE");
    requireWarehouse(context);
    // DuckDB's table is made afresh when rows are next touched.
    context.catalog.updateData(table, { rowCount: 0, storedColumnIds: undefined });
    return status();
  };
}
