import { SnowplanError } from "../../errors";
import { parsedBy } from "../../objects/validate";
import { text, type ValueType } from "../../objects/value-types";
import { isTimeZone } from "../session-parameters";

interface CronField {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Names for the values from `min` on. */
  readonly names?: readonly string[];
  /** The forms with `L`, for "last". */
  readonly last?: RegExp;
}

const CRON_FIELDS: readonly CronField[] = [
  { name: "minute", min: 0, max: 59 },
  { name: "hour", min: 0, max: 23 },
  { name: "day of the month", min: 1, max: 31, last: /^L$/ },
  { name: "month", min: 1, max: 12, names: "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" ") },
  {
    name: "day of the week",
    min: 0,
    max: 6,
    names: "SUN MON TUE WED THU FRI SAT".split(" "),
    last: /^([0-6]|SUN|MON|TUE|WED|THU|FRI|SAT)?L$/,
  },
];

function checkCronField({ name, min, max, names = [], last }: CronField, written: string): void {
  const isValue = (value: string): boolean =>
    names.includes(value) || (/^\d\d?$/.test(value) && +value >= min && +value <= max);
  const isItem = (item: string): boolean => {
    const [, range] = /^(\*|\w+(?:-\w+)?)(?:\/0*[1-9]\d*)?$/.exec(item) ?? [];
    return Boolean(last?.test(item) || range === "*" || range?.split("-").every(isValue));
  };
  if (written.toUpperCase().split(",").every(isItem)) return;
  const named = names.length > 0 ? ` or ${names[0]} to ${names.at(-1)}` : "";
  throw new SnowplanError(
    `'${written}' is no ${name} in a cron line. Expected *, or values from ${min} to ${max}${named}, in lists (a,b), ranges (a-b) and steps (*/n).`,
  );
}

function checkCron(parts: readonly string[]): void {
  const zone = parts[CRON_FIELDS.length];
  if (zone === undefined || parts.length > CRON_FIELDS.length + 1) {
    throw new SnowplanError(
      `After USING CRON come five fields and a time zone, as in 'USING CRON 0 9 * * MON-FRI UTC', but this has ${parts.length} parts.`,
    );
  }
  CRON_FIELDS.forEach((field, index) => checkCronField(field, parts[index] ?? ""));
  if (!isTimeZone(zone))
    throw new SnowplanError(`'${zone}' is no time zone. Expected a name such as UTC or Europe/Berlin.`);
}

const UNITS = { SECOND: 1, MINUTE: 60, HOUR: 3600 };

type Unit = keyof typeof UNITS;

function secondsIn(written: string, units = Object.keys(UNITS) as readonly Unit[]): number | undefined {
  const [, count, word] = /^(\d+)\s+([A-Z]+)$/.exec(written.trim().toUpperCase()) ?? [];
  const unit = units.find((each) => [each.charAt(0), each, `${each}S`].some((spelling) => spelling === word));
  return unit && Number(count) * UNITS[unit];
}

const tidy = (written: string): string => written.trim().replace(/\s+/g, " ");
const canonical = (written: string): string | number => secondsIn(written) ?? tidy(written).toUpperCase();

interface Timing {
  readonly units?: readonly Unit[];
  readonly longestDays: number;
  readonly takesCron: boolean;
}

/** An interval, which compares by its length, or a cron line. */
export function timing({ units, longestDays, takesCron }: Timing): ValueType<string> {
  const check = (written: string): void => {
    if (takesCron && /^USING CRON\b/i.test(tidy(written))) return checkCron(tidy(written).split(" ").slice(2));
    const seconds = secondsIn(written, units);
    if (seconds === undefined) {
      const words = (units ?? Object.keys(UNITS)).map((unit) => `${unit}S`).join(", ");
      const cron = takesCron ? ", or a cron line such as 'USING CRON 0 9 * * * UTC'" : "";
      throw new SnowplanError(`Expected an interval such as '5 MINUTES' (in ${words})${cron}.`);
    }
    if (seconds < 10 || seconds > longestDays * 86_400)
      throw new SnowplanError(`The interval must be from 10 seconds to ${longestDays * 24} hours.`);
  };
  return {
    ...text,
    schema: parsedBy(check),
    toSql: (written) => text.toSql(tidy(written)),
    same: (a, b) => canonical(a) === canonical(b),
  };
}
