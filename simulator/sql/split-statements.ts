import { tokenize, type Token } from "./tokenizer";

const CLOSES_NO_BLOCK = ["IF", "FOR", "LOOP", "WHILE", "REPEAT"];

/** Splits at semicolons, except those inside an unquoted scripting body (`AS BEGIN … END`). */
export function splitStatements(sql: string): Token[][] {
  const tokens = [...tokenize(sql)];
  const wordAt = (index: number): string => (tokens[index]?.type === "word" ? tokens[index].value : "");
  const statements: Token[][] = [];
  let start = 0;
  let inBody = false;
  let depth = 0;
  tokens.forEach((token, index) => {
    const word = wordAt(index);
    if (wordAt(start) === "CREATE" && wordAt(index - 1) === "AS" && (word === "BEGIN" || word === "DECLARE"))
      inBody = true;
    if (inBody) {
      if (word === "BEGIN" && wordAt(index + 1) !== "TRANSACTION") depth++;
      else if (word === "CASE" && wordAt(index - 1) !== "END") depth++;
      else if (word === "END" && !CLOSES_NO_BLOCK.includes(wordAt(index + 1))) inBody = --depth > 0;
    } else if (token.type === "symbol" && token.value === ";") {
      statements.push(tokens.slice(start, index));
      start = index + 1;
    }
  });
  return [...statements, tokens.slice(start)].filter((statement) => statement.length > 0);
}
