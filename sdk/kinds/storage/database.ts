import { defineObject, inAccount } from "../../objects/definition";
import { comment } from "../../objects/property";
import { containerParameters } from "../parameters";
import { transient, transientRules } from "./transient";

export const database = defineObject({
  kind: "DATABASE",
  plural: "DATABASES",
  scope: inAccount,
  supports: ["rename", "swap", "undrop", "paging"],
  properties: { transient, ...containerParameters, comment },
  rules: transientRules,
  isBuiltIn: (row) => row.name === "SNOWFLAKE",
});
