import { parseName } from "../../identifiers";
import { objectName, oneOf, setOf, type ValueType } from "../../objects/value-types";
import { literal } from "../../sql/clause";

export const ALL = "ALL";

/** Splits what DESCRIBE prints for a policy, `[A, B]` or `{K=[A, B], L=C}`, at its outermost commas. */
export function splitPrinted(cell: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of cell.replace(/^[[{](.*)[\]}]$/s, "$1").matchAll(/"(?:[^"]|"")*"|, ?|./gs)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (token.startsWith(",") && depth === 0) parts.push("");
    else parts.push(`${parts.pop()}${token}`);
  }
  return parts.filter(Boolean);
}

/** The members of `{K=V, …}`. */
export function printedMembers(cell: string): Map<string, string> {
  return new Map(splitPrinted(cell).map((part) => [part.replace(/=.*/s, ""), part.replace(/^[^=]*=/, "")]));
}

/** Some of a fixed set of words, or `ALL`. */
export function someOf(...choices: string[]): ValueType<readonly string[]> {
  return setOf(oneOf([ALL, ...choices]), splitPrinted);
}

const names = setOf<string>(
  { ...objectName, toSql: (name) => (name === ALL ? literal(ALL) : objectName.toSql(name)) },
  splitPrinted,
);

/** Snowflake may print names without quotes, and one that holds a comma then reads back in pieces. */
const pieces = (list: readonly string[]): string[] => list.flatMap((name) => parseName(name).split(/, ?/));

/** Names of account objects, or `ALL`. */
export const namesOrAll: ValueType<readonly string[]> = {
  ...names,
  same: (actual, declared) => {
    const [found, wanted] = [new Set(pieces(actual)), new Set(pieces(declared))];
    return found.size === wanted.size && [...found].every((piece) => wanted.has(piece));
  },
};
