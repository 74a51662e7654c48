import { DataTypeError, parseDataType } from "../../data-types/data-type";
import { quoteName } from "../../identifiers";
import { checkName } from "../../identifiers/name";
import { required } from "../../objects/field";
import { describedValue, flag, type Property } from "../../objects/property";
import { parsedBy } from "../../objects/validate";
import { dataType, group, keyword, list, quoted } from "../../sql/clause";
import { nameValue, significantTokens, splitList } from "../../sql/tokens";
import { sameType, storedName } from "./arguments";
import { describedNames } from "./described";

interface ResultColumn {
  readonly name: string;
  readonly type: string;
}

const NOT_NULL = / NOT NULL$/;

/** The columns of `TABLE (name type, …)`, whose names follow SQL's rules; undefined for a scalar type. */
export function resultColumns(returnType: string): ResultColumn[] | undefined {
  const inner = /^\s*TABLE\s*\((.*)\)\s*$/is.exec(returnType)?.[1];
  if (inner === undefined) return undefined;
  return splitList(inner).map((column) => {
    const [first, second] = significantTokens(column);
    const name = first && nameValue(first);
    if (name === undefined || !second) throw new DataTypeError(returnType, "write each column as a name and a type");
    return { name: checkName(name), type: column.slice(second.start) };
  });
}

function checkReturnType(text: string): void {
  if (/\sNULL\s*$/i.test(text)) throw new DataTypeError(text, "say NOT NULL with `returnNullAllowed`");
  for (const { type } of resultColumns(text) ?? [{ type: text }]) parseDataType(type);
}

/** Compares two results, given how to compare two types. A type that is newer than this release equals only itself. */
export function sameResult(a: string, b: string, isSameType: (a: string, b: string) => boolean): boolean {
  try {
    const [first, second] = [resultColumns(a), resultColumns(b)];
    if (!first || !second) return first === second && isSameType(a, b);
    const matches = ({ name, type }: ResultColumn, index: number): boolean =>
      name === second[index]?.name && isSameType(type, second[index].type);
    return first.length === second.length && first.every(matches);
  } catch (error) {
    if (error instanceof DataTypeError) return false;
    throw error;
  }
}

const returns: Property<string> = {
  schema: parsedBy(checkReturnType),
  description: "A data type, or `TABLE (name type, …)`.",
  change: "recreate",
  position: "tail",
  same: (actual, declared) => sameResult(actual, declared, sameType),
  clause(text) {
    const columns = resultColumns(text)?.map(({ name, type }) => group(quoted(name), dataType(parseDataType(type))));
    return group("RETURNS", columns ? group("TABLE", list(columns)) : dataType(parseDataType(text)));
  },
  read: {
    description(rows) {
      const text = describedValue(rows, "returns")?.replace(NOT_NULL, "");
      if (!text?.startsWith("TABLE")) return text;
      const spell = (name: string): string =>
        /^[A-Z_][\w$]*$/.test(name) && storedName(name) === name ? name : quoteName(name);
      return `TABLE (${describedNames(text)
        .map(({ name, type }) => `${spell(name)} ${type}`)
        .join(", ")})`;
    },
  },
};

export const resultProperties = {
  returnType: required(returns),
  returnNullAllowed: flag("NULL", {
    description: "Whether the result may be NULL.",
    default: true,
    position: "tail",
    clause: (isAllowed) => keyword("NOT NULL", !isAllowed),
    read: { description: (rows) => !NOT_NULL.test(describedValue(rows, "returns") ?? "") },
  }),
};
