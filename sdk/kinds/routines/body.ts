import { z } from "zod";
import type { Property } from "../../objects/property";
import { code, group } from "../../sql/clause";
import { sameCode, sameStatement } from "../../sql/statement-text";
import { significantTokens, type Token } from "../../sql/tokens";
import { describedText, unlessSecure } from "./described";
import { languageOf } from "./language";

export const isSemicolon = ({ kind, text }: Token): boolean => kind === "symbol" && text === ";";

/** Whether a body is a Snowflake Scripting block. An expression may start with an argument named BEGIN. */
export function isScripting(tokens: readonly Token[]): boolean {
  return /^(BEGIN|DECLARE)$/i.test(tokens[0]?.text ?? "") && tokens.slice(0, -1).some(isSemicolon);
}

/** Snowflake refuses the semicolon that a query in a file usually ends with. */
function withoutFinalSemicolon(sql: string): string {
  const tokens = significantTokens(sql);
  const last = tokens.at(-1);
  return last && isSemicolon(last) && !isScripting(tokens) ? sql.slice(0, last.start) + sql.slice(last.start + 1) : sql;
}

/** The body is sent as written, but for what belongs to its file rather than to its code. */
export function bodyOf(kind: "FUNCTION" | "PROCEDURE", description: string): Property<string> {
  return {
    schema: z.string().regex(/\S/, "Expected code, but found none."),
    description,
    change: "recreate",
    position: "tail",
    same: (actual, declared, all) => (languageOf(all) === "SQL" ? sameStatement : sameCode)(actual, declared),
    clause(written, all) {
      const text = written.replace(/^\uFEFF/, "");
      return group("AS", code(kind === "FUNCTION" && languageOf(all) === "SQL" ? withoutFinalSemicolon(text) : text));
    },
    read: { description: unlessSecure((rows) => describedText(rows, "body")) },
  };
}
