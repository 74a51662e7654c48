import { DatabaseObjectIdentifier } from "../../../sdk/identifiers";
import { database } from "../../../sdk/kinds/storage/database";
import { schema } from "../../../sdk/kinds/storage/schema";
import { dropStatement } from "../../../sdk/objects/statements";
import { boolean } from "../../../sdk/objects/value-types";
import type { Extension } from "../../lifecycle/objects/declaration";
import { objectResource } from "../../lifecycle/objects/object-resource";
import { heldObjects, retentionRisks } from "./containers";
import { databaseAdoption } from "./container-adoption";

const publicSchema: Extension<{ readonly dropPublicSchemaOnCreation?: boolean }> = {
  owns: ["dropPublicSchemaOnCreation"],
  plan({ plan, id, isNew, to }) {
    if (isNew && to.dropPublicSchemaOnCreation) {
      const target = new DatabaseObjectIdentifier(id.parts[0] ?? "", "PUBLIC");
      plan.add("finish", {
        statement: dropStatement(schema, target, true),
        touches: [target],
        vacates: { kind: schema.kind, from: target },
      });
    }
    return undefined;
  },
};

export const Database = objectResource(database, {
  name: "Database",
  description: "A database. It is renamed in place, and never recreated while it holds objects.",
  example: { name: "analytics", comment: "Curated data", dataRetentionTimeInDays: 7 },
  inputs: {
    dropPublicSchemaOnCreation: {
      schema: boolean.schema,
      default: false,
      description:
        "Drops the PUBLIC schema that Snowflake makes with a new database. Later changes to this have no effect.",
    },
  },
  adoption: databaseAdoption,
  contents: heldObjects,
  extensions: [publicSchema],
  risks: retentionRisks,
});
