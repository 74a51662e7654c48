import { schema } from "../../../sdk/kinds/storage/schema";
import { objectResource } from "../../lifecycle/objects/object-resource";
import { heldObjects, inheritedTransience, retentionRisks } from "./containers";

export const Schema = objectResource(schema, {
  name: "Schema",
  description: "A schema. It is renamed or moved with all that it holds, and never recreated while it holds objects.",
  example: { database: "analytics", name: "sales", withManagedAccess: true },
  contents: heldObjects,
  extensions: [inheritedTransience],
  risks: retentionRisks,
});
