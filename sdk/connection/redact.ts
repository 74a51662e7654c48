import { quoteName } from "../identifiers/name";
import { MASK, quoteString } from "../sql/render";

/** Blanks out each secret, in whatever spelling SQL or a message may give it. */
export function redact(text: string, secrets: readonly string[]): string {
  const spellings = new Set(secrets.filter((secret) => secret.trim() !== "").flatMap(spellingsOf));
  // Longest first, so that a secret that starts with another goes whole.
  const longestFirst = [...spellings].sort((a, b) => b.length - a.length);
  return longestFirst
    .reduce((pieces, spelling) => pieces.flatMap((piece) => splitAt(piece, spelling)), [text])
    .join(MASK);
}

/** A very short secret is blanked only as a whole word: blanking every "a" would give it away. */
function splitAt(text: string, spelling: string): string[] {
  return text.split(/^\w{1,3}$/.test(spelling) ? new RegExp(`\\b${spelling}\\b`) : spelling);
}

function spellingsOf(secret: string): string[] {
  const doubled = secret.replaceAll("\\", "\\\\");
  const quoted = [quoteString, quoteName, JSON.stringify].map((quote) => quote(secret).slice(1, -1));
  const literals = [...quoted, secret.replaceAll("'", "''"), doubled.replaceAll("'", "''")];
  return [secret, secret.trim(), ...literals, ...[doubled, JSON.stringify(secret).slice(1, -1)].map(backslashQuotes)];
}

const backslashQuotes = (text: string): string => text.replaceAll("'", "\\'");
