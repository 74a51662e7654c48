import { SnowplanError } from "../../../sdk/errors";
import { type Identifier, parseName, type SchemaObjectIdentifier } from "../../../sdk/identifiers";
import { describedColumns, listedColumns, samePolicy, type ViewColumn } from "../../../sdk/kinds/views/view-columns";
import type { ObjectDefinition } from "../../../sdk/objects/definition";
import { compact, isSame } from "../../../sdk/objects/field";
import { HIDDEN } from "../../../sdk/objects/property";
import type { Extension } from "../../lifecycle/objects/declaration";
import { describeObject } from "../../lifecycle/objects/read-object";
import type { Run } from "../../lifecycle/run";
import { withValues } from "../../lifecycle/state";

type Columns = readonly ViewColumn[];

const named = (columns: Columns | undefined, name: string): ViewColumn | undefined =>
  columns?.find((column) => parseName(column.name) === parseName(name));

const declaresPolicy = (column: ViewColumn | undefined): boolean => column?.maskingPolicy !== undefined;

/** Reads the column list: its names from the definition, and what ALTER can change from the columns themselves. */
export function columnList(definition: ObjectDefinition): Extension<{ readonly columns?: Columns }> {
  const describe = async (run: Run, id: Identifier): Promise<Columns> =>
    describedColumns((await describeObject(run, definition, id)).rows);

  /** One SHOW COLUMNS gives the comments of a whole schema, but no policies. */
  const list = (run: Run, id: Identifier): Promise<Columns | undefined> =>
    run.loader.find<Columns>(
      {
        name: `columns of ${definition.plural}`,
        lone: (one) => describe(run, one),
        async list(first) {
          const all = await run.client.tables.showColumns((first as SchemaObjectIdentifier).parent);
          return (one) => all.get((one as SchemaObjectIdentifier).name) ?? describe(run, one);
        },
      },
      id,
    );

  return {
    async read(run, state, { shown, before, purpose, to }) {
      const [recorded, field] = [before.values.columns, definition.properties.columns];
      const listed = listedColumns(shown.row);
      if (listed === HIDDEN && purpose === "import") {
        const cause = `Snowflake shows the query of ${shown.id.toString()} only to its owner, ${shown.owner}.`;
        throw new SnowplanError(`${cause} Import it with that role.`);
      }
      if (listed === HIDDEN || !field || (to && isSame(field, recorded, to.columns))) return { state };
      if (!listed) return { state: recorded?.length ? withValues(state, { columns: undefined }) : state };

      const live = await (purpose === "refresh" && !recorded?.some(declaresPolicy) ? list : describe)(run, shown.id);
      const columns = listed.map(({ name }): ViewColumn => {
        const [old, now = { name }] = [named(recorded, name), named(live, name)];
        const wanted = named(to?.columns, name);
        // A policy that only an import found is not ours to remove.
        const wasOurs = declaresPolicy(old) && !(to && before.memo.imported);
        const policy = old && samePolicy(now, old) ? old.maskingPolicy : now.maskingPolicy;
        return compact({
          name: old?.name ?? name,
          comment: now.comment ?? (old?.comment === "" ? "" : undefined),
          maskingPolicy: purpose === "import" || wasOurs || declaresPolicy(wanted) ? policy : undefined,
        });
      });
      return { state: withValues(state, { columns }) };
    },
  };
}
