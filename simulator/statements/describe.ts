import { unsupported } from "../errors";
import type { Action, Registry } from "../registry";
import { parseReference, resolve } from "../resolve";
import type { Parser } from "../sql/parser";

export function parseDescribe(parser: Parser, registry: Registry): Action {
  const kind = parser.choose(registry.kinds) ?? parser.fail();
  const reference = parseReference(parser, kind);
  const form = parser.choose(kind.describeForms ?? {});
  return (context) => {
    const object = resolve(context, kind, reference, "DESCRIBE");
    if (kind.detailsPrivilege) context.access.require(kind.detailsPrivilege, object);
    const result = form ? form(object, context) : kind.describe?.(object, context);
    if (!result) throw unsupported(`DESCRIBE ${kind.name}`);
    return result;
  };
}
