/** Splits the id of an association at each `|` that is outside double quotes. */
export function splitCompositeId(id: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let quoted = false;
  for (let index = 0; index < id.length; index++) {
    if (id[index] === '"') quoted = !quoted;
    if (id[index] === "|" && !quoted) {
      parts.push(id.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, id.slice(start)];
}
