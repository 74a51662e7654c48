/** Blanks out each secret, both as it is and as it may be spelled inside a SQL string literal. */
export function redact(text: string, secrets: readonly string[]): string {
  const spellings = secrets.filter(Boolean).flatMap(spellingsOf);
  if (spellings.length === 0) return text;
  // Longest first, so that a secret that starts with another goes whole.
  const patterns = spellings.sort((a, b) => b.length - a.length).map((spelling) => spelling.replace(/\W/g, "\\$&"));
  return text.replace(new RegExp(patterns.join("|"), "g"), "[secret]");
}

function spellingsOf(secret: string): string[] {
  const doubled = secret.replaceAll("\\", "\\\\");
  const literals = [doubled.replaceAll("'", "''"), doubled.replaceAll("'", "\\'")];
  const oneLine = (literal: string): string =>
    literal.replaceAll("\n", "\\n").replaceAll("\r", "\\r").replaceAll("\t", "\\t");
  return [...new Set([secret, secret.replaceAll("'", "''"), ...literals, ...literals.map(oneLine)])];
}
