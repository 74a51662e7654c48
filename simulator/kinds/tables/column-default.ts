import type { CatalogObject } from "../../catalog/records";
import type { Context } from "../../context";
import { compilationError, invalidIdentifier, type SqlError } from "../../errors";
import { find, qualifiedName } from "../../resolve";
import { literalType } from "../../rows/constants";
import { isNumeric, lengthOf, printDataType, type DataType } from "../../sql/data-types";
import { printName } from "../../sql/names";
import { printExpression } from "../../sql/print-expression";
import { walk, type Expression, type Literal } from "../../sql/syntax-tree";
import type { Sequence, SequenceData } from "../sequences/sequence";
import type { Column, Identity } from "./table-data";

const NOT_CONVERTIBLE = ["VARIANT", "OBJECT", "ARRAY", "VECTOR"];

/** The sequence, if the expression is `seq.NEXTVAL`. */
export function sequenceOf(context: Context, expression: Expression): Sequence | undefined {
  if (expression.node !== "name" || expression.name.length < 2 || expression.name.at(-1) !== "NEXTVAL")
    return undefined;
  const sequence = find<SequenceData>(
    context,
    { name: "SEQUENCE", scope: "SCHEMA" },
    { name: expression.name.slice(0, -1) },
  );
  if (!sequence) throw invalidIdentifier(printName(...expression.name));
  context.access.require("USAGE", sequence);
  return sequence;
}

export function invalidDefault(expression: Expression): SqlError {
  return compilationError("002263", "22000", `Invalid column default expression [${printExpression(expression, [])}]`);
}

export function defaultMismatch(column: string): SqlError {
  return compilationError("002262", "42601", `Default value data type does not match data type for column ${column}`);
}

/** CREATE TABLE converts a literal where it can. ADD COLUMN takes only one of the column's own type. */
export function checkLiteralDefault(
  { name, type }: Pick<Column, "name" | "type">,
  literal: Literal,
  isAdded: boolean,
): void {
  const actual = literalType(literal);
  if (!actual) return;
  if (actual.family === type.family || (literal.type === "number" && isNumeric(type))) {
    if (!fits(literal, actual, type)) throw defaultMismatch(name);
  } else if (isAdded) {
    const types = `expecting ${printDataType(type)} but got ${printDataType(actual)}`;
    throw compilationError(
      "002023",
      "22000",
      `Expression type does not match column data type, ${types} for column ${name}`,
    );
  } else if (!isConvertible(literal, type)) throw defaultMismatch(name);
}

function fits({ text }: Literal, actual: DataType, type: DataType): boolean {
  if (type.family !== "NUMBER") return (actual.length ?? 0) <= lengthOf(type);
  return Math.abs(Number(text)) < 10 ** ((type.precision ?? 38) - (type.scale ?? 0));
}

function isConvertible(literal: Literal, type: DataType): boolean {
  if (literal.type === "binary" || NOT_CONVERTIBLE.includes(type.family)) return false;
  if (literal.type !== "string") return type.family === "VARCHAR" || type.family === "BOOLEAN";
  return !isNumeric(type) || (literal.text.trim() !== "" && !Number.isNaN(Number(literal.text)));
}

export function mentionsColumn(expression: Expression | undefined, name: string): boolean {
  return (
    expression !== undefined && [...walk(expression)].some((part) => part.node === "name" && part.name.at(-1) === name)
  );
}

export function withColumnRenamed(expression: Expression, from: string, to: string): Expression {
  const rename = (_key: string, part: Expression | null): unknown =>
    part?.node === "name" && part.name.at(-1) === from ? { ...part, name: [to] } : part;
  return JSON.parse(JSON.stringify(expression), rename) as Expression;
}

export function printDefault(context: Context, table: CatalogObject, column: Column): string | undefined {
  if (column.sequenceId === undefined) return column.default && printExpression(column.default, [table.name]);
  const sequence = context.catalog.get(column.sequenceId);
  return `${sequence ? qualifiedName(context, sequence) : "UNKNOWN_SEQUENCE"}.NEXTVAL`;
}

export function printIdentity(identity: Identity | undefined): string | undefined {
  return (
    identity && `IDENTITY START ${identity.start} INCREMENT ${identity.step} ${identity.ordered ? "ORDER" : "NOORDER"}`
  );
}
