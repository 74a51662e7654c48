const ANY_RUN = Symbol("%");
const ANY_ONE = Symbol("_");

/** The LIKE of SHOW: case is ignored and a backslash escapes. No regular expression, so no pattern is slow. */
export function likeMatcher(pattern: string): (text: string) => boolean {
  const parts = (pattern.toLowerCase().match(/\\?[^]/gu) ?? []).map((part) =>
    part === "%" ? ANY_RUN : part === "_" ? ANY_ONE : part.replace(/^\\(?=[^])/, ""),
  );
  return (text) => {
    const characters = [...text.toLowerCase()];
    let part = 0;
    let retry: { part: number; at: number } | undefined;
    for (let at = 0; at < characters.length;) {
      if (parts[part] === ANY_RUN) retry = { part: ++part, at };
      else if (parts[part] === ANY_ONE || parts[part] === characters[at]) [part, at] = [part + 1, at + 1];
      else if (retry) [part, at] = [retry.part, ++retry.at];
      else return false;
    }
    return parts.slice(part).every((rest) => rest === ANY_RUN);
  };
}
