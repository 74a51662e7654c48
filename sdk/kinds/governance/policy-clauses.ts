import { z } from "zod";
import { parseName, SchemaObjectIdentifier } from "../../identifiers";
import type { Property } from "../../objects/property";
import { name, reference } from "../../objects/value-types";
import { type Clause, group, keyword, list, words } from "../../sql/clause";
import { tagClause, type TagSetting } from "./tag-target";

// How anything table-like uses policies: tables, views, materialized views and dynamic tables.

export const policyName = reference(SchemaObjectIdentifier);

export const sameColumns = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((each, index) => name.same(each, b[index] ?? ""));

/** To be spread into the schema of a column. */
export const maskingFields = {
  maskingPolicy: policyName.schema.optional().describe("The fully qualified name of a masking policy."),
  maskingPolicyUsing: z
    .array(name.schema)
    .optional()
    .describe(
      "For a policy with several arguments, the columns to pass, starting with this one. Reading it needs a warehouse.",
    ),
};

export interface Masking {
  readonly maskingPolicy?: string;
  readonly maskingPolicyUsing?: readonly string[];
}

/** The columns that a column's policy reads besides the masked one. */
export const conditionsOf = ({ maskingPolicyUsing = [] }: Masking): string[] =>
  maskingPolicyUsing.slice(1).map(parseName);

function policyAndColumns(policy: string, using: readonly string[] = []): Clause {
  return group(
    "MASKING POLICY",
    policyName.toSql(policy),
    using.length > 1 && group("USING", list(using.map(name.toSql))),
  );
}

export interface ColumnAttachments extends Masking {
  /** These are never declared with a column. A recreation carries them over. */
  readonly tags?: readonly TagSetting[];
}

/** For a column in CREATE or ADD COLUMN. */
export function columnAttachments({ maskingPolicy, maskingPolicyUsing, tags }: ColumnAttachments): Clause {
  return group(
    maskingPolicy !== undefined && group("WITH", policyAndColumns(maskingPolicy, maskingPolicyUsing)),
    tagClause(tags),
  );
}

/** An action of ALTER. `force` replaces a policy in one step, so that the column is never unmasked. */
export function setColumnMaskingPolicy(column: Masking & { readonly name: string; readonly force?: boolean }): Clause {
  const { maskingPolicy, maskingPolicyUsing, force } = column;
  const change =
    maskingPolicy === undefined
      ? words("UNSET MASKING POLICY")
      : group("SET", policyAndColumns(maskingPolicy, maskingPolicyUsing), keyword("FORCE", force));
  return group("ALTER COLUMN", name.toSql(column.name), change);
}

const rowAccessSchema = z
  .strictObject({
    policy: policyName.schema.describe("The fully qualified name of a row access policy."),
    on: z
      .array(name.schema)
      .min(1, "Name a column for each of the policy's arguments.")
      .describe("The columns to pass to the policy, in the order of its arguments."),
  })
  .meta({ title: "RowAccessPolicyUse" });

export type RowAccess = z.infer<typeof rowAccessSchema>;

const rowAccessClause = (verb: string, { policy, on }: RowAccess): Clause =>
  group(verb, "ROW ACCESS POLICY", policyName.toSql(policy), "ON", list(on.map(name.toSql)));

/** An action of ALTER. One policy gives way to another in one statement, so that the rows are never open. */
export function changeRowAccess(to: RowAccess | undefined, from: RowAccess | undefined): Clause {
  if (!from) return to ? rowAccessClause("ADD", to) : words("DROP ALL ROW ACCESS POLICIES");
  return list(
    [group("DROP ROW ACCESS POLICY", policyName.toSql(from.policy)), to && rowAccessClause("ADD", to)],
    "bare",
  );
}

/** The `rowAccessPolicy` property. Only POLICY_REFERENCES reads it back. */
export const rowAccess: Property<RowAccess> = {
  schema: rowAccessSchema,
  description: "The policy that decides which rows a query sees. Reading it needs a warehouse.",
  shared: true,
  change: "alter",
  position: "tail",
  same: (a, b) => policyName.same(a.policy, b.policy) && sameColumns(a.on, b.on),
  clause: (use) => rowAccessClause("WITH", use),
  alter: (to, from) => [changeRowAccess(to, from)],
};
