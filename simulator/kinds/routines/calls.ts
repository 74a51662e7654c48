import type { Context } from "../../context";
import { compilationError, notSimulated, type SqlError } from "../../errors";
import type { Action } from "../../registry";
import { currentContainer, locate, qualifiedName } from "../../resolve";
import { tryConvert } from "../../rows/convert";
import type { Value } from "../../rows/duckdb-sql";
import { QueryCompiler } from "../../rows/query-compiler";
import type { Rowset, Scope } from "../../rows/scope";
import { type DataType, isNumeric, printDataType } from "../../sql/data-types";
import { type Name, printName } from "../../sql/names";
import { parseExpression } from "../../sql/parse-expression";
import type { Parser } from "../../sql/parser";
import type { Call, TableCall } from "../../sql/syntax-tree";
import { languageOf, requiredCount, type Routine, ROUTINES } from "./routine";
import { isScripting } from "./scripting-limits";
import { scalarBody, tableBody } from "./sql-function";

/** How far a value is from an argument's type; infinitely, if it does not convert. */
function distance(value: Value, type: DataType): number {
  if (!value.type || value.type.family === type.family) return 0;
  if (isNumeric(value.type) && isNumeric(type)) return 1;
  return tryConvert(value, type) === undefined ? Infinity : 2;
}

/** The overload that takes these values with the least conversion; undefined if the name has none. */
function overloadFor(context: Context, kind: string, name: Name, args: readonly Value[]): Routine | undefined {
  const { catalog, access } = context;
  if (name.length === 1 && !currentContainer(context, "SCHEMA")) return undefined;
  const place = locate(context, ROUTINES, { name }, "SELECT");
  const named = (catalog.children(place.parent.id, ROUTINES.name) as Routine[]).filter(
    (routine) => routine.kind === kind && routine.name === place.name && access.holds("USAGE", routine),
  );
  if (named.length === 0) return undefined;
  const cost = (routine: Routine): number =>
    args.reduce(
      (sum, value, index) => {
        const argument = routine.data.arguments[index];
        return sum + (argument ? distance(value, argument.type) : Infinity);
      },
      args.length < requiredCount(routine) ? Infinity : 0,
    );
  const [best] = named.filter((routine) => cost(routine) < Infinity).sort((a, b) => cost(a) - cost(b));
  if (best) {
    access.require("USAGE", best);
    return best;
  }
  const types = args.map(({ type }) => (type ? printDataType(type) : "NULL")).join(", ");
  throw compilationError("001044", "42P13", `Invalid argument types for function '${place.name}': (${types})`);
}

function notRun(context: Context, routine: Routine): SqlError {
  const what = `${qualifiedName(context, routine)}${routine.signature}`;
  return notSimulated(`calling ${what}: the simulator stores this body and does not run it`);
}

function runnable(context: Context, name: Name, args: readonly Value[]): Routine | undefined {
  const routine = overloadFor(context, "FUNCTION", name, args);
  if (routine && (languageOf(routine) !== "SQL" || isScripting(routine))) throw notRun(context, routine);
  return routine;
}

export function compileCall({ name }: Call, args: readonly Value[], compiler: QueryCompiler): Value | undefined {
  const routine = runnable(compiler.context, name, args);
  return routine?.data.returns && scalarBody(routine, routine.data.returns, args, compiler);
}

export function compileTableCall(call: TableCall, scope: Scope, compiler: QueryCompiler): Rowset | undefined {
  if (call.args.some(({ name }) => name !== undefined)) return undefined;
  const args = call.args.map(({ value }) => compiler.expression(value, scope));
  const routine = runnable(compiler.context, call.name, args);
  return routine?.data.columns && tableBody(routine, routine.data.columns, args, compiler);
}

export function parseCall(parser: Parser): Action {
  const name = parser.name();
  const written = parser.accept("( )") ? [] : parser.tuple(() => parseExpression(parser));
  return (context) => {
    const compiler = new QueryCompiler(context);
    const args = written.map((argument) => compiler.expression(argument, { columns: [] }));
    const procedure = overloadFor(context, "PROCEDURE", name, args);
    if (procedure) throw notRun(context, procedure);
    throw compilationError("002141", "42601", `Unknown user-defined function ${printName(...name)}`);
  };
}
