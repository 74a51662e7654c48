import { SqlError } from "../../errors";
import { isTimeZone } from "../parameters";
import type { Property } from "../property";

const UNIT_SECONDS: Readonly<Record<string, number>> = { S: 1, M: 60, H: 3600 };

function isInterval(text: string, longest: number, units = "S|SECONDS?|M|MINUTES?|H|HOURS?"): boolean {
  const [, count, unit = ""] = new RegExp(`^(\\d+) +(${units})$`).exec(text.trim().toUpperCase()) ?? [];
  const seconds = Number(count) * (UNIT_SECONDS[unit.charAt(0)] ?? 0);
  return seconds >= 10 && seconds <= longest;
}

const CRON_FIELDS = [
  "[0-5]?\\d",
  "[01]?\\d|2[0-3]",
  "0?[1-9]|[12]\\d|3[01]",
  "0?[1-9]|1[0-2]|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC",
  "0?[0-6]|SUN|MON|TUE|WED|THU|FRI|SAT",
].map((value, index) => {
  const last = { 2: "|L", 4: `|(${value})?L` }[index] ?? "";
  const item = `((\\*|(${value})(-(${value}))?)(/0*[1-9]\\d*)?${last})`;
  return new RegExp(`^${item}(,${item})*$`, "i");
});

function isCron(text: string): boolean {
  const [using, cron, ...fields] = text.trim().split(/\s+/);
  const isShaped = `${using} ${cron}`.toUpperCase() === "USING CRON" && fields.length === 6;
  return (
    isShaped && CRON_FIELDS.every((field, index) => field.test(fields[index] ?? "")) && isTimeZone(fields[5] ?? "")
  );
}

/** It reads back as it was spelled. */
export function schedule(units?: string): Property {
  return {
    read({ type, text }) {
      if (type === "string" && (isInterval(text, 8 * 86_400, units) || isCron(text))) return text;
      throw new SqlError(
        "091083",
        "42601",
        "Invalid schedule was specified. Please refer to the docs on what constitutes a valid schedule.",
      );
    },
  };
}

export const completionInterval: Property = {
  read: ({ type, text }) => (type === "string" && isInterval(text, 86_400) ? text : undefined),
};
