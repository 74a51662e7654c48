import { BOOLEAN, FLOAT, INTEGER, TEXT, type DataType } from "../sql/data-types";
import { convert } from "./convert";
import { NO_VALUE, type Value } from "./duckdb-sql";
import { asNumber } from "./operators";

/** An aggregate or window function, to whose call DISTINCT, an order and OVER can be added. */
export interface Aggregate {
  readonly arity: readonly [min: number, max: number];
  readonly name: string;
  prepare(args: readonly Value[]): { args: readonly string[]; type: DataType; empty?: string };
}

function aggregate(
  name: string,
  min: number,
  max: number,
  prepare: (first: Value, rest: readonly Value[]) => ReturnType<Aggregate["prepare"]>,
): Aggregate {
  return { name, arity: [min, max], prepare: ([first = NO_VALUE, ...rest]) => prepare(first, rest) };
}

const ranking = (name: string): Aggregate => aggregate(name, 0, 0, () => ({ args: [], type: INTEGER }));
const picking = (name: string): Aggregate => aggregate(name, 1, 1, ({ sql, type = TEXT }) => ({ args: [sql], type }));
const shifting = (name: string): Aggregate =>
  aggregate(name, 1, 3, ({ sql, type = TEXT }, [offset, fallback = NO_VALUE]) => ({
    args: [sql, `CAST(${offset?.sql ?? 1} AS BIGINT)`, convert(fallback, type).sql],
    type,
  }));
const summing = (name: string, moreScale: number): Aggregate =>
  aggregate(name, 1, 1, (value) => {
    const { sql, type } = asNumber(value);
    return {
      args: [sql],
      type: type?.family === "NUMBER" ? { ...INTEGER, scale: Math.min((type.scale ?? 0) + moreScale, 37) } : FLOAT,
    };
  });

export const AGGREGATES: ReadonlyMap<string, Aggregate> = new Map(
  Object.entries({
    COUNT: aggregate("count", 1, 1, ({ sql }) => ({ args: [sql], type: { ...INTEGER, precision: 18 } })),
    COUNT_IF: aggregate("count", 1, 1, (test) => ({
      args: [`nullif(${convert(test, BOOLEAN).sql}, false)`],
      type: INTEGER,
    })),
    SUM: summing("sum", 0),
    AVG: summing("avg", 6),
    MIN: picking("min"),
    MAX: picking("max"),
    ANY_VALUE: picking("any_value"),
    LISTAGG: aggregate("string_agg", 1, 2, (value, [separator]) => ({
      args: [convert(value, TEXT).sql, separator?.sql ?? "''"],
      type: TEXT,
      empty: "''",
    })),
    ROW_NUMBER: ranking("row_number"),
    RANK: ranking("rank"),
    DENSE_RANK: ranking("dense_rank"),
    LAG: shifting("lag"),
    LEAD: shifting("lead"),
  }),
);
