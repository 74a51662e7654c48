import { z } from "zod";
import { compact, isSame, type ValuesOf } from "../../objects/field";
import { describedValue, type Property } from "../../objects/property";
import type { ValueType } from "../../objects/value-types";
import { type Clause, group, list, parameter } from "../../sql/clause";
import { printedMembers } from "./printed-lists";

interface Member<T = unknown> {
  readonly key: string;
  readonly schema: z.ZodType<T>;
  readonly default: T;
  readonly description: string;
  toSql(value: T): Clause;
  fromText(text: string): T;
  same?(actual: T, declared: T): boolean;
}

export function member<T>(key: string, type: ValueType<T>, usual: T, description: string): Member<T> {
  return { ...type, key, default: usual, description: `${description} The default is \`${JSON.stringify(usual)}\`.` };
}

/** `KEY = (MEMBER = value …)`, declared as an object whose omitted members equal their defaults. */
export function settingGroup<M extends Readonly<Record<string, Member>>>(
  key: string,
  { title, description }: { title: string; description: string },
  members: M,
): Property<ValuesOf<M>> {
  type Group = Readonly<Record<string, unknown>>;
  const entries = Object.entries<Member>(members);
  const shape = entries.map(([name, each]) => [name, each.schema.optional().describe(each.description)] as const);
  const clause = (values: Group): Clause | undefined => {
    const given = entries.filter(([name]) => values[name] !== undefined);
    const parts = given.map(([name, each]) => parameter(each.key, each.toSql(values[name])));
    return parts.length > 0 ? parameter(key, list([group(...parts)])) : undefined;
  };
  const property: Property<Group> = {
    schema: z.strictObject(Object.fromEntries(shape)).meta({ title }),
    description,
    default: {},
    change: "alter",
    same: (actual, declared) => entries.every(([name, each]) => isSame(each, actual[name], declared[name])),
    clause,
    alter(to = {}, from = {}) {
      if (!clause(to)) return [group("UNSET", key)];
      // Snowflake does not say whether SET resets a member that it leaves out, so one that was removed is named.
      const removed = entries.filter(([name]) => from[name] !== undefined).map(([name, each]) => [name, each.default]);
      return [group("SET", clause({ ...(Object.fromEntries(removed) as Group), ...compact(to) }))];
    },
    read: {
      description(rows) {
        const cells = printedMembers(describedValue(rows, key) ?? "");
        const found = entries.flatMap(([name, each]): [string, unknown][] => {
          const cell = cells.get(each.key);
          return cell === undefined || isSame(each, each.fromText(cell), undefined)
            ? []
            : [[name, each.fromText(cell)]];
        });
        return Object.fromEntries(found);
      },
    },
  };
  return property as Property<ValuesOf<M>>;
}
