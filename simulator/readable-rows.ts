import type { Result } from "./results";
import { isTimestamp, type DataType } from "./sql/data-types";

/** Rows by column name, with dates and times in ISO form instead of the wire's counts. */
export function readableRows({ columns, rows }: Result): Record<string, string | null>[] {
  return rows.map((row) =>
    Object.fromEntries(
      columns.map(({ name, type }, index) => {
        const cell = row[index] ?? null;
        return [name, cell === null ? null : readable(cell, type)];
      }),
    ),
  );
}

function readable(cell: string, type: DataType): string {
  if (type.family === "BOOLEAN") return String(cell === "1");
  if (type.family === "DATE") return clock(String(Number(cell) * 86_400)).slice(0, 10);
  if (type.family === "TIME") return clock(cell).slice(11);
  if (!isTimestamp(type)) return cell;
  const [seconds = "", zone = "1440"] = cell.split(" ");
  const minutes = Number(zone) - 1440;
  const offset = `${minutes < 0 ? "-" : "+"}${clock(String(Math.abs(minutes) * 60)).slice(11, 16)}`;
  return clock(seconds, minutes) + (type.family === "TIMESTAMP_NTZ" ? "" : ` ${offset}`);
}

function clock(epochSeconds: string, offsetMinutes = 0): string {
  const [whole = "", digits = ""] = epochSeconds.split(".");
  const nanoseconds = BigInt(whole + digits.padEnd(9, "0"));
  const fraction = ((nanoseconds % 1_000_000_000n) + 1_000_000_000n) % 1_000_000_000n;
  const date = new Date(Number((nanoseconds - fraction) / 1_000_000n) + offsetMinutes * 60_000);
  return (
    date.toISOString().slice(0, 19).replace("T", " ") + `.${String(fraction).padStart(9, "0")}`.replace(/\.?0*$/, "")
  );
}
