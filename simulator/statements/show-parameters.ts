import { textOf } from "../catalog/records";
import type { Context } from "../context";
import { cannotBePerformed } from "../errors";
import {
  effectiveParameter,
  PARAMETERS,
  sessionHolders,
  takesParameter,
  type ParameterHolder,
} from "../kinds/parameters";
import { resolveRelation } from "../kinds/tables/column-listings";
import type { Action, Registry } from "../registry";
import { parseReference, resolve } from "../resolve";
import { listing } from "../results";
import type { Parser } from "../sql/parser";
import { parseLike } from "./show";

export function parseShowParameters(parser: Parser, registry: Registry): Action {
  const isLike = parseLike(parser);
  const holdersOf = parser.acceptAny(["IN", "FOR"]) ? parseHolder(parser, registry) : sessionHolders;
  return (context) => {
    const holders = holdersOf(context);
    const names = [...PARAMETERS.keys()].filter((name) => takesParameter(holders[0]?.kind ?? "", name) && isLike(name));
    const rows = names.sort().map((key) => {
      const { value, level } = effectiveParameter(holders, key);
      const parameter = PARAMETERS.get(key);
      return {
        key,
        value: textOf(value),
        default: textOf(parameter?.default),
        level,
        type: parameter?.type ?? "STRING",
      };
    });
    return listing("key, value, default, level, description, type", rows);
  };
}

function parseHolder(parser: Parser, registry: Registry): (context: Context) => ParameterHolder[] {
  if (parser.accept("SESSION")) return sessionHolders;
  if (parser.accept("ACCOUNT")) return ({ catalog }) => [catalog.account];
  const kind = parser.choose(registry.kinds) ?? parser.fail();
  if (kind.namespace === "TABLE") parser.fail(parser.peek(-1));
  const reference = parser.atEnd ? undefined : parseReference(parser, kind);
  return (context) => {
    const { catalog, session } = context;
    const current = [session.userId, session.warehouseId, session.databaseId, session.schemaId].map((id) =>
      catalog.live(id),
    );
    // There is no IN DYNAMIC TABLE: IN TABLE finds those too.
    const object = reference
      ? kind.name === "TABLE"
        ? resolveRelation(context, reference.name)
        : resolve(context, kind, reference, "SHOW")
      : current.find((each) => each?.kind === kind.name);
    if (!object) throw cannotBePerformed();
    if (kind.detailsPrivilege) context.access.require(kind.detailsPrivilege, object);
    return catalog.lineage(object);
  };
}
