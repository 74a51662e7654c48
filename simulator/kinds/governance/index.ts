import type { Action, Family } from "../../registry";
import { status } from "../../results";
import { governanceActions, governanceClauses } from "./clauses";
import { maskingPolicy, rowAccessPolicy } from "./data-policies";
import { compileBodyCall } from "./policy-body";
import { protect } from "./protect";
import { getTag, referenceFunctions } from "./references";
import { tag } from "./tag";
import { parseSetTags, parseUnsetTags, type HolderStep } from "./tagging";

function onAccount(step: HolderStep): Action {
  return (context) => {
    step({ object: context.catalog.account }, context);
    return status();
  };
}

export const governance: Family = {
  kinds: [maskingPolicy, rowAccessPolicy, tag],
  statements: {
    "ALTER ACCOUNT SET TAG": (parser) => onAccount(parseSetTags(parser)),
    "ALTER ACCOUNT UNSET TAG": (parser) => onAccount(parseUnsetTags(parser)),
  },
  functions: { SYSTEM$GET_TAG: getTag },
  tableFunctions: referenceFunctions,
  clausesFor: governanceClauses,
  actionsFor: governanceActions,
  compileCall: compileBodyCall,
  protect,
};
