import { unsupported } from "../errors";
import { printDataType } from "./data-types";
import { printName, printString, type Name } from "./names";
import type { Expression } from "./syntax-tree";

/** An operator between, before or after its operands, which Snowflake and DuckDB write alike. */
export function printOperator(operator: string, [first, ...rest]: readonly string[]): string {
  if (operator === "IN") return `${first} IN (${rest.join(", ")})`;
  if (rest.length === 0) return operator.startsWith("IS ") ? `${first} ${operator}` : `${operator} ${first}`;
  return `${first} ${operator} ${rest.join(operator === "BETWEEN" ? " AND " : " ESCAPE ")}`;
}

/** An expression as Snowflake rewrites a column's default: `n1+5` in table T becomes `T.N1 + 5`. */
export function printExpression(expression: Expression, qualifier: Name): string {
  const print = (inner: Expression): string => printExpression(inner, qualifier);
  switch (expression.node) {
    case "literal":
      if (expression.type === "binary") return `X'${expression.text}'`;
      return expression.type === "string" ? printString(expression.text) : expression.text;
    case "name":
      return printName(...qualifier, ...expression.name.slice(-1));
    case "call":
      return `${printName(...expression.name)}(${expression.args.map(print).join(", ")})`;
    case "cast":
      return `${expression.orNull ? "TRY_CAST" : "CAST"}(${print(expression.operand)} AS ${printDataType(expression.type)})`;
    case "operator":
      return printOperator(
        expression.operator,
        expression.operands.map((operand) => (operand.node === "operator" ? `(${print(operand)})` : print(operand))),
      );
    case "case": {
      const branches = expression.branches.map(([test, value]) => `WHEN ${print(test)} THEN ${print(value)}`);
      return `CASE ${branches.join(" ")}${expression.otherwise ? ` ELSE ${print(expression.otherwise)}` : ""} END`;
    }
    default:
      throw unsupported(`${expression.node} in a stored expression`);
  }
}
