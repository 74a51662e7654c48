import { parseName, quoteName, spellName } from "../../identifiers";
import { nameFault } from "../../identifiers/name";
import { nameValue, significantTokens, splitList } from "../../sql/tokens";

/** The SQL for an entry of `clusterBy`: a column's name as raw text, or else an expression. */
export function clusterKeySql(entry: string, columnNames: readonly string[]): string {
  const name = nameFault(entry) ? undefined : parseName(entry);
  return name !== undefined && columnNames.includes(name) ? quoteName(name) : entry;
}

/** Takes apart `LINEAR(a, "b", SUBSTR(c, 1, 2))` from SHOW TABLES. */
export function splitClusterKeys(cell: string | null | undefined): string[] {
  return splitList(/^(?:LINEAR)?\s*\((.*)\)$/is.exec(cell?.trim() ?? "")?.[1] ?? "");
}

/** The same, with each column's name as raw text. */
export function parseClusterKeys(cell: string | null | undefined): string[] {
  return splitClusterKeys(cell).map((entry) => {
    const [first, ...others] = significantTokens(entry);
    const name = first && others.length === 0 ? nameValue(first) : undefined;
    return name === undefined ? entry : spellName(name);
  });
}
