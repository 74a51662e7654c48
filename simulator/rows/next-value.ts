import type { Context } from "../context";
import type { Sequence } from "../kinds/sequences/sequence";
import { INTEGER } from "../sql/data-types";
import type { Value } from "./duckdb-sql";
import { typed } from "./operators";
import type { QueryCompiler } from "./query-compiler";

// The catalog holds each sequence's position. For one statement, a DuckDB sequence counts the values drawn.
const counter = ({ id }: Sequence): string => `q${id}`;

export function nextValue({ compilation }: QueryCompiler, sequence: Sequence): Value {
  compilation.sequences.set(sequence.id, sequence);
  const { next, step } = sequence.data;
  return typed(`CAST('${next}' AS HUGEINT) + nextval('${counter(sequence)}') * CAST(${step} AS HUGEINT)`, INTEGER);
}

export async function startCounting({ rows }: Context, { compilation }: QueryCompiler): Promise<void> {
  for (const sequence of compilation.sequences.values())
    await rows.read(`CREATE OR REPLACE TEMP SEQUENCE ${counter(sequence)} MINVALUE 0 START 0`);
}

/** Moves each sequence past the values that the compiled SQL drew when it ran. */
export async function advanceSequences({ catalog, rows }: Context, { compilation }: QueryCompiler): Promise<void> {
  for (const sequence of compilation.sequences.values()) {
    const drawn = await rows.count(`SELECT nextval('${counter(sequence)}')`);
    const { next, step } = sequence.data;
    catalog.updateData(sequence, { next: String(BigInt(next) + BigInt(drawn) * BigInt(step)) });
  }
  compilation.sequences.clear();
}
