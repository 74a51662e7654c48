import type { RowStatement } from "snowflake-sdk";
import { cellText } from "./cell-text";

/** Every cell as exact text, or null for SQL NULL, under its column's name as Snowflake sends it. */
export type Row = Readonly<Record<string, string | null>>;

/** `fetchRows` as it really is: unlike `streamRows`, it hands over cells before the driver rounds or parses them. */
interface WireRows {
  fetchRows(options: { each(row: { values: readonly (string | null)[] }): void; end(error?: Error): void }): void;
}

/** Collects the rows of a statement that has succeeded. */
export async function readRows(statement: RowStatement): Promise<Row[]> {
  const wireRows: (readonly (string | null)[])[] = [];
  await new Promise<void>((resolve, reject) => {
    (statement as unknown as WireRows).fetchRows({
      each: ({ values }) => void wireRows.push(values),
      end: (error) => (error ? reject(error) : resolve()),
    });
  });
  if (wireRows.length !== statement.getNumRows()) {
    throw new Error(`${wireRows.length} rows arrived, not ${statement.getNumRows()}`);
  }
  const columns = (statement.getColumns() ?? []).map((column) => ({ name: column.getName(), type: column.getType() }));
  return wireRows.map((cells) =>
    Object.fromEntries(columns.map(({ name, type }, index) => [name, cellText(cells[index] ?? null, type)])),
  );
}
