import { resourceBlock, typeNameOf } from "../../provider/hosts/terraform/attributes";
import { wireOf } from "../../provider/hosts/terraform/values";
import { buildReport } from "../../provider/report/build-report";
import { readPreview } from "../../provider/report/read-preview";
import { resourceNamed } from "../../provider/resources";
import type { Values } from "../../sdk/objects/field";

// These write what the engines do. The tests of the workflows hold them to that, with the engines themselves.

/** A resource's old and new values, and what else its step or change is to have. */
export type Item = readonly [type: string, from: Values | undefined, to: Values | undefined, more?: Values];

export const UNKNOWN = "04da6b54-80e4-46f7-96ec-b56ff0331ba9";

const verbOf = ([, from, to]: Item) => (!from ? "create" : !to ? "delete" : from === to ? "same" : "update");

export function pulumiPreview(items: readonly Item[], rest: Values = {}) {
  const steps = items.map((item, index) => {
    const [type, from, to, more] = item;
    return {
      op: verbOf(item),
      urn: `urn:pulumi:dev::test::${type.includes(":") ? type : `snowplan:index:${type}`}::r${index}`,
      oldState: from && { inputs: from, outputs: from },
      newState: to && { inputs: to },
      ...more,
    };
  });
  return { steps, changeSummary: { same: steps.filter(({ op }) => op === "same").length }, ...rest };
}

export function terraformPlan(items: readonly Item[], rest: Values = {}) {
  const changes = items.map((item, index) => {
    const [name, from, to, more] = item;
    const [before, after] = [from, to].map((values) => values && wireOf(resourceBlock(resourceNamed(name)), values));
    const actions = [verbOf(item).replace("same", "no-op")];
    const type = typeNameOf(name);
    return { address: `${type}.r${index}`, mode: "managed", type, change: { actions, before, after, ...more } };
  });
  return { format_version: "1.2", resource_changes: changes, errored: false, ...rest };
}

export const reportOn = (document: object) => buildReport(readPreview(Buffer.from(JSON.stringify(document))));

export const sqlIn = (document: object) => reportOn(document).statements.map(({ sql }) => sql);

export const table = (columns: string[] | object[] | string, rest: Values = {}) => ({
  database: "D",
  schema: "S",
  name: "T",
  columns: Array.isArray(columns)
    ? columns.map((column) => ({ type: "NUMBER", ...(typeof column === "string" ? { name: column } : column) }))
    : columns,
  ...rest,
});
