import { unsupported } from "../../errors";
import { isSemiStructured } from "../../sql/data-types";
import { Parser } from "../../sql/parser";
import type { Routine } from "./routine";

const MAX_ARGUMENTS = 500;
const BEFORE_STATEMENT = [";", "BEGIN", "THEN", "ELSE", "DO", "LOOP", "REPEAT", "CURSOR FOR"];
const SQL_STATEMENTS =
  `SELECT,WITH,UPDATE,DELETE,CREATE,ALTER,DROP,GRANT,REVOKE,INSERT INTO,INSERT OVERWRITE,MERGE INTO,
  COPY INTO,TRUNCATE TABLE,EXECUTE IMMEDIATE`.split(/,\s*/);

/** An expression may start with an argument named BEGIN, but holds no semicolon. */
export function isScripting({ data }: Routine): boolean {
  const parser = new Parser(data.body ?? "");
  if (!parser.acceptAny(["BEGIN", "DECLARE"])) return false;
  while (!parser.atEnd && !parser.at(";")) parser.next();
  return !parser.atEnd;
}

/** The documented limits of a function whose body is a Snowflake Scripting block. The block itself is not parsed. */
export function checkScripting({ data }: Routine): void {
  const refuse = (feature: string): never => {
    throw unsupported(`${feature} in a Snowflake Scripting UDF`);
  };
  if (!data.returns) refuse("RETURNS TABLE");
  else if (isSemiStructured(data.returns)) refuse(`RETURNS ${data.returns.family}`);
  if (data.isMemoizable) refuse("MEMOIZABLE");
  if (data.arguments.length > MAX_ARGUMENTS) refuse(`more than ${MAX_ARGUMENTS} arguments`);
  const parser = new Parser(data.body ?? "");
  while (!parser.atEnd) {
    const isPathKey = parser.at(":", -1) || parser.at(".", -1);
    if (!isPathKey && parser.acceptAny(BEFORE_STATEMENT)) {
      const statement = parser.acceptAny(SQL_STATEMENTS);
      if (statement) refuse(statement);
    } else parser.next();
  }
}
