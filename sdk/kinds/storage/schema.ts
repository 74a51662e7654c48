import { defineObject, inDatabase } from "../../objects/definition";
import { comment, flag, objectParameter } from "../../objects/property";
import { boolean } from "../../objects/value-types";
import { words } from "../../sql/clause";
import { containerParameters } from "../parameters";
import { transient, transientRules } from "./transient";

export const schema = defineObject({
  kind: "SCHEMA",
  plural: "SCHEMAS",
  scope: inDatabase,
  supports: ["rename", "move", "swap", "undrop", "paging"],
  properties: {
    transient,
    withManagedAccess: flag("WITH MANAGED ACCESS", {
      description: "Lets only the schema's owner, and roles with MANAGE GRANTS, grant privileges on its objects.",
      read: { listing: (row) => (row.options ?? "").includes("MANAGED ACCESS") },
      alter: (on) => [words(on ? "ENABLE MANAGED ACCESS" : "DISABLE MANAGED ACCESS")],
    }),
    ...containerParameters,
    pipeExecutionPaused: objectParameter("PIPE_EXECUTION_PAUSED", boolean, "Pauses the pipes in the schema."),
    comment,
  },
  rules: transientRules,
  isBuiltIn: (row) => row.name === "INFORMATION_SCHEMA" || row.name === "PUBLIC",
});
