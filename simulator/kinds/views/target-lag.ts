import type { Property } from "../property";

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;
const MIN_SECONDS = 60;

/** Kept as Snowflake prints it, in the largest units: `'90 minutes'` reads back as `1 hour 30 minutes`. */
export const targetLag: Property = {
  unset: "refused",
  read({ type, text }) {
    if (/^downstream$/i.test(text)) return "DOWNSTREAM";
    const [, count, unit] = /^\s*(\d+)\s+([a-z]+?)s?\s*$/.exec(text.toLowerCase()) ?? [];
    let seconds = Number(count) * (UNITS.find(([name]) => name === unit)?.[1] ?? NaN);
    if (type !== "string" || !(seconds >= MIN_SECONDS)) return undefined;
    const parts: string[] = [];
    for (const [name, size] of UNITS) {
      const amount = Math.floor(seconds / size);
      seconds %= size;
      if (amount > 0) parts.push(`${amount} ${name}${amount === 1 ? "" : "s"}`);
    }
    return parts.join(" ");
  },
};
