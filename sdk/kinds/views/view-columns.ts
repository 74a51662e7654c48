import { z } from "zod";
import type { Row } from "../../connection/session";
import { parseName, quoteName, spellName } from "../../identifiers";
import { compact } from "../../objects/field";
import type { Problem } from "../../objects/problem";
import type { Property } from "../../objects/property";
import type { Draft } from "../../objects/validate";
import { name } from "../../objects/value-types";
import { type Clause, command, group, list, literal } from "../../sql/clause";
import { columnAttachments } from "../governance/policy-clauses";
import { columnSchema, schemaObjectReference } from "../storage/column";
import { tableActions } from "../storage/table";
import { repeats } from "../storage/table-rules";
import { fromDefinition } from "./definition-text";

const viewColumn = columnSchema.pick({ name: true, comment: true, maskingPolicy: true }).meta({ title: "ViewColumn" });

export type ViewColumn = z.infer<typeof viewColumn>;
type Columns = readonly ViewColumn[];

const sameNames = (a: Columns, b: Columns): boolean =>
  a.length === b.length && a.every((column, index) => name.same(column.name, b[index]?.name ?? column.name));

const sameComment = (a: ViewColumn, b: ViewColumn | undefined): boolean => (a.comment ?? "") === (b?.comment ?? "");

export function samePolicy({ maskingPolicy: a }: ViewColumn, other: ViewColumn | undefined): boolean {
  const b = other?.maskingPolicy;
  return a === undefined || b === undefined ? a === b : schemaObjectReference.same(a, b);
}

function columnClause(column: ViewColumn): Clause {
  return group(
    name.toSql(column.name),
    columnAttachments(column),
    command("COMMENT", column.comment ? literal(column.comment) : undefined),
  );
}

function alterColumn(column: ViewColumn, old: ViewColumn | undefined): Clause[] {
  const force = old?.maskingPolicy !== undefined;
  return [
    ...(sameComment(column, old) ? [] : [tableActions.setColumnComment(column)]),
    ...(samePolicy(column, old) ? [] : [tableActions.setColumnMaskingPolicy({ ...column, force })]),
  ];
}

/** SHOW gives only the names, since ALTER does not rewrite the text that it has them from. */
export const listedColumns = fromDefinition(({ columns }) => columns?.map((each) => ({ name: spellName(each) })));

export function describedColumns(rows: readonly Row[]): ViewColumn[] {
  return rows.map(({ name: column, comment, "policy name": policy }) =>
    compact({
      name: spellName(column ?? ""),
      comment: comment || undefined,
      maskingPolicy: policy ? schemaObjectReference.fromText(policy) : undefined,
    }),
  );
}

export function viewColumns({ altersComments }: { altersComments: boolean }): Property<Columns> {
  return {
    schema: z.array(viewColumn),
    description: "Names for all the query's columns, in order. Without this list the query names them.",
    default: [],
    change: "alter",
    same: (a, b) =>
      sameNames(a, b) && a.every((each, index) => sameComment(each, b[index]) && samePolicy(each, b[index])),
    recreates: (from = [], to = []) =>
      !sameNames(from, to) || (!altersComments && !to.every((column, index) => sameComment(column, from[index]))),
    clause: (columns) => (columns.length > 0 ? list(columns.map(columnClause), "lines") : undefined),
    alter: (to = [], from = []) => to.flatMap((column, index) => alterColumn(column, from[index])),
  };
}

export function viewColumnRules({ columns = [] }: Draft<{ columns?: Columns }>): Problem[] {
  const names = columns.map((column) => column?.name && parseName(column.name));
  return repeats(names).map((index) => ({
    path: ["columns", index, "name"],
    message: `The column ${quoteName(names[index] ?? "")} is declared more than once.`,
  }));
}
