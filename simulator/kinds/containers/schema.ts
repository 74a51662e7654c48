import type { Kind, Step } from "../kind";
import { retentionDays } from "../retention";
import { container, describeContent } from "./container";

export interface SchemaData {
  readonly managedAccess?: boolean;
}

function setManagedAccess(managedAccess: boolean): () => Step<SchemaData> {
  return () =>
    (object, { catalog }) =>
      catalog.updateData(object, { managedAccess });
}

export const schema: Kind<SchemaData> = {
  ...container,
  name: "SCHEMA",
  plural: "SCHEMAS",
  scope: "DATABASE",
  clauses: { "WITH MANAGED ACCESS": setManagedAccess(true) },
  actions: { "ENABLE MANAGED ACCESS": setManagedAccess(true), "DISABLE MANAGED ACCESS": setManagedAccess(false) },
  show: {
    columns:
      "created_on, name, is_default, is_current, database_name, owner, comment, options, retention_time, owner_role_type",
    paged: true,
    terse: true,
    missingScope: "002043",
    row: (object, context) => ({
      kind: null,
      options: [...object.modifiers, ...(object.data.managedAccess ? ["MANAGED ACCESS"] : [])].join(", "),
      retention_time: retentionDays(context, object),
    }),
  },
  describe: (object, context) => describeContent(object, context, "TABLE"),
};
