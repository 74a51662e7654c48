import { defineObject, inSchema } from "../../objects/definition";
import { comment } from "../../objects/property";
import { formatOptions, formatProblems } from "./format-options";

export const fileFormat = defineObject({
  kind: "FILE FORMAT",
  plural: "FILE FORMATS",
  scope: inSchema,
  supports: ["rename", "move"],
  properties: { ...formatOptions, comment: { ...comment, resetBySetting: true } },
  rules: (draft, isHole) => formatProblems(draft, isHole),
});
