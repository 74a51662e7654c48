import { defineObject } from "../../objects/definition";
import { flag } from "../../objects/property";
import { routineArguments } from "./arguments";
import { bodyOf } from "./body";
import { resultProperties } from "./return-type";
import {
  behaviorProperties,
  handlerProperties,
  language,
  routineComment,
  routineParameters,
  secure,
} from "./routine-properties";
import { routineRules } from "./routine-rules";
import { amongOverloads, identifyRoutine } from "./routine-scope";

export const userFunction = defineObject({
  kind: "FUNCTION",
  plural: "USER FUNCTIONS",
  scope: amongOverloads,
  supports: ["rename", "move", "copyGrants"],
  properties: {
    secure,
    aggregate: flag("AGGREGATE", {
      description: "Whether a Python handler folds many rows into one value.",
      position: "modifier",
      read: { listing: (row) => row.is_aggregate === "Y" },
    }),
    arguments: routineArguments,
    ...resultProperties,
    language,
    ...behaviorProperties,
    memoizable: flag("MEMOIZABLE", {
      description: "Whether Snowflake caches the results of a scalar SQL function.",
      position: "tail",
      read: { listing: (row) => row.is_memoizable === "Y" },
    }),
    ...handlerProperties,
    comment: routineComment,
    body: bodyOf(
      "FUNCTION",
      "The code, without quotes around it. In SQL, an expression, a query or a Snowflake Scripting block. " +
        "Python, Java and Scala may have theirs in `imports` instead.",
    ),
    ...routineParameters,
  },
  rules: routineRules("function"),
  identify: identifyRoutine,
  isListed: (row) => row.is_builtin !== "Y" && row.is_external_function !== "Y",
});
