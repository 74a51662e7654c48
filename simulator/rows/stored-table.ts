import type { Catalog } from "../catalog/catalog";
import type { Context } from "../context";
import type { Column, Table } from "../kinds/tables/table-data";
import { NULL } from "../sql/syntax-tree";
import { literalSql, storageType } from "./duckdb-sql";
import type { RowStore } from "./row-store";

// Names in DuckDB come from ids: they survive renames, and names that differ only in case stay apart.
export function storedTable({ id }: Pick<Table, "id">): string {
  return `t${id}`;
}

export function storedColumn({ id }: Pick<Column, "id">): string {
  return `c${id}`;
}

/** Brings DuckDB's table up to date with the catalog. DDL never does, so it runs without DuckDB. */
export async function synchronize({ catalog, rows }: Context, target: Table): Promise<void> {
  const table = catalog.current(target);
  const { columns, storedColumnIds: stored } = table.data;
  const ids = columns.map(({ id }) => id);
  if (String(stored) === String(ids)) return;

  const name = storedTable(table);
  const definition = (column: Column): string => `${storedColumn(column)} ${storageType(column.type)}`;
  if (stored) {
    const values = columns.map((column) => {
      const value = stored.includes(column.id) ? storedColumn(column) : literalSql(column.backfill ?? NULL);
      return `CAST(${value} AS ${storageType(column.type)}) AS ${storedColumn(column)}`;
    });
    await rows.write(`CREATE OR REPLACE TABLE ${name} AS SELECT ${values.join(", ")} FROM ${name}`);
  } else await rows.write(`CREATE OR REPLACE TABLE ${name} (${columns.map(definition).join(", ")})`);
  catalog.updateData(table, { storedColumnIds: ids });
}

/** Whether some row meets a condition in DuckDB SQL. */
export async function anyRow(context: Context, table: Table, condition: string): Promise<boolean> {
  if (table.data.rowCount === 0) return false;
  await synchronize(context, table);
  return (await context.rows.count(`SELECT count(*) FROM ${storedTable(table)} WHERE ${condition}`)) > 0;
}

/** Frees the rows of tables that are gone for good. */
export async function dropOrphans(catalog: Catalog, rows: RowStore): Promise<void> {
  const stored = await rows.read("SELECT table_name[2:] FROM duckdb_tables() WHERE table_name SIMILAR TO 't[0-9]+'");
  for (const id of stored.getRows().map(([digits]) => Number(digits))) {
    if (!catalog.get(id)) await rows.write(`DROP TABLE ${storedTable({ id })}`);
  }
  await rows.finish("COMMIT");
}
