import { z } from "zod";
import { quoteName } from "../../identifiers";
import { flag, type Property, type Reading } from "../../objects/property";
import { parsedBy } from "../../objects/validate";
import { sqlText } from "../../objects/value-types";
import { type Clause, expression, group, list, words } from "../../sql/clause";
import { checkExpression, normalizeExpression } from "../../sql/expression";
import { checkStatement } from "../../sql/statement-text";
import { significantTokens, SqlTextError } from "../../sql/tokens";
import { splitClusterKeys } from "../storage/cluster-key";
import { fromDefinition } from "./definition-text";

/** Properties that views, materialized views and dynamic tables share. */

function checkQuery(sql: string): void {
  const [first] = significantTokens(checkStatement(sql));
  if (!/^(SELECT|WITH|VALUES|\()$/i.test(first?.text ?? ""))
    throw new SqlTextError(`Expected only the query, starting with SELECT or WITH, but it starts with ${first?.text}.`);
}

export const query: Property<string> = {
  schema: parsedBy(checkQuery),
  description: "The query. Unqualified names in it mean the object's own schema.",
  change: "recreate",
  position: "tail",
  same: sqlText.same,
  read: { listing: fromDefinition((definition) => definition.query) },
  clause: (sql) => group("AS", sqlText.toSql(sql)),
};

export const secure = flag("SECURE", {
  description: "Hides the query from all but the owner, and keeps the optimizer from leaking filtered rows.",
  position: "modifier",
  read: { listing: (row) => row.is_secure === "true" },
  alter: (on) => [words(on ? "SET SECURE" : "UNSET SECURE")],
});

export function suspended(description: string, listing: Reading<boolean>["listing"]): Property<boolean> {
  return flag("SUSPEND", {
    description,
    inCreate: "never",
    read: { listing },
    alter: (on) => [words(on ? "SUSPEND" : "RESUME")],
  });
}

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_$]*$/u;

/** A single word is a column's name, and so keeps its case. */
const keySql = (entry: string): string => (PLAIN_NAME.test(entry) ? quoteName(entry) : entry);
const normalizeKeys = (entries: readonly string[]): string => entries.map(keySql).map(normalizeExpression).join(" , ");

function parseKeys(cell: string | null | undefined): string[] {
  return splitClusterKeys(cell).map((entry) => {
    if (PLAIN_NAME.test(entry)) return entry.toUpperCase();
    return /^".*"$/.test(entry) && PLAIN_NAME.test(entry.slice(1, -1)) ? entry.slice(1, -1) : entry;
  });
}

const clusterClause = (entries: readonly string[]): Clause =>
  group("CLUSTER BY", list(entries.map((entry) => expression(keySql(entry)))));

export const clusterBy: Property<readonly string[]> = {
  schema: z.array(parsedBy(checkExpression)),
  description:
    "The clustering key. A single word is a column's name, which is case-sensitive. Anything else is a SQL expression.",
  default: [],
  change: "alter",
  same: (a, b) => normalizeKeys(a) === normalizeKeys(b),
  read: { listing: (row) => parseKeys(row.cluster_by) },
  clause: (entries) => (entries.length > 0 ? clusterClause(entries) : undefined),
  alter: (entries = []) => [entries.length > 0 ? clusterClause(entries) : words("DROP CLUSTERING KEY")],
};
