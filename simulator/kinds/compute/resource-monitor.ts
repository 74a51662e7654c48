import { ACCOUNT_ID, textOf, type CatalogObject, type Id } from "../../catalog/records";
import type { Context } from "../../context";
import { compilationError, SqlError } from "../../errors";
import type { Row } from "../../results";
import type { Parser } from "../../sql/parser";
import { atSetting, parseSettings, type Settings } from "../../sql/settings";
import type { Kind, Step } from "../kind";
import { choice, integer, listOf, type Property } from "../property";
import { applySettings } from "../settings";

const TRIGGER_LIMITS = { NOTIFY: 5, SUSPEND: 1, SUSPEND_IMMEDIATE: 1 };
const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
const MINUTE_MS = 60_000;

type Trigger = { readonly percent: number; readonly action: string };
type MonitorData = { readonly triggers: readonly Trigger[] };

const refusal = (code: string, message: string): SqlError => new SqlError(code, "22023", message);

function nullable(property: Property): Property {
  return {
    read: (value, context) => (value.type === "name" && value.text === "NULL" ? null : property.read(value, context)),
  };
}

/** A date alone gets the current time of day, and a time without a zone is in UTC. */
const moment: Property = {
  read({ text }) {
    const [, date, time = new Date().toISOString().slice(11, 19), zone = "Z"] = TIMESTAMP.exec(text) ?? [];
    const instant = Date.parse(`${date}T${time}${zone}`);
    if (!date || Number.isNaN(instant)) throw refusal("090262", `Invalid date/time format string '${text}'.`);
    if (instant < Date.now() - MINUTE_MS) throw refusal("090263", `The specified time '${text}' has already passed.`);
    return instant;
  },
};

const notifiedUser: Property = {
  read(value, { catalog }) {
    const user = catalog.find(ACCOUNT_ID, "USER", value.text);
    if (!user) throw refusal("090268", `User ${value.text} does not exist.`);
    return user.id;
  },
};

export const resourceMonitor: Kind<MonitorData> = {
  name: "RESOURCE MONITOR",
  plural: "RESOURCE MONITORS",
  scope: "ACCOUNT",
  alterPrivilege: "MODIFY",
  initialData: { triggers: [] },
  properties: {
    CREDIT_QUOTA: nullable(integer(undefined, 1)),
    FREQUENCY: choice(["MONTHLY", "DAILY", "WEEKLY", "YEARLY", "NEVER"], "MONTHLY"),
    START_TIMESTAMP: {
      read: (value, context) => (/^IMMEDIATELY$/i.test(value.text) ? Date.now() : moment.read(value, context)),
    },
    END_TIMESTAMP: nullable(moment),
    NOTIFY_USERS: listOf(notifiedUser, []),
    COMMENT: { read: () => undefined },
  },
  clauses: { WITH: parseBody },
  actions: { SET: parseBody, UNSET: (parser) => parser.fail() },
  show: {
    columns: `name, credit_quota~, used_credits, remaining_credits~, level~, frequency, start_time:ts, end_time:ts,
      notify_at~, suspend_at~, suspend_immediately_at~, created_on, owner, comment, notify_users`,
    row,
  },
  validate({ properties, createdOn }, _context, before) {
    const { START_TIMESTAMP: start = createdOn, END_TIMESTAMP: end } = properties;
    if (end && Number(end) <= Number(start)) throw refusal("090264", "The end time must be later than the start time.");
    if (!before && "FREQUENCY" in properties !== "START_TIMESTAMP" in properties) throw incompleteSchedule();
  },
};

function incompleteSchedule(): SqlError {
  return refusal("090259", "Must specify frequency and start time together.");
}

/** Triggers cannot stand without a setting before them. */
function parseBody(parser: Parser): Step<MonitorData> {
  const settings: Settings = atSetting(parser) ? parseSettings(parser) : parser.fail();
  const triggers = parser.accept("TRIGGERS") ? parseTriggers(parser) : undefined;
  return (object, context) => {
    if (settings.has("FREQUENCY") !== settings.has("START_TIMESTAMP")) throw incompleteSchedule();
    for (const [action, limit] of Object.entries(TRIGGER_LIMITS)) {
      if ((triggers ?? []).filter((trigger) => trigger.action === action).length <= limit) continue;
      const most = `${limit === 1 ? "one" : limit} ${action.toLowerCase()} trigger${limit === 1 ? "" : "s"}`;
      throw compilationError("090261", "22023", `A resource monitor can have at most ${most}.`);
    }
    const values = applySettings(context, resourceMonitor, settings, object);
    context.catalog.update(object, { ...values, data: { triggers: triggers ?? object.data.triggers } });
  };
}

function parseTriggers(parser: Parser): Trigger[] {
  const triggers: Trigger[] = [];
  do {
    parser.expect("ON");
    const percent = parser.integer();
    parser.expect("PERCENT DO");
    triggers.push({ percent, action: parser.expectAny(Object.keys(TRIGGER_LIMITS)) });
  } while (parser.at("ON"));
  return triggers;
}

function row({ id, properties, data, createdOn }: CatalogObject<MonitorData>, { catalog }: Context): Row {
  const quota = properties.CREDIT_QUOTA ? Number(properties.CREDIT_QUOTA).toFixed(2) : null;
  const at = (wanted: string): string | null =>
    data.triggers
      .filter(({ action }) => action === wanted)
      .sort((a, b) => a.percent - b.percent)
      .map(({ percent }) => `${percent}%`)
      .join(",") || null;
  const isAssigned = catalog.children(ACCOUNT_ID, "WAREHOUSE").some((each) => each.properties.RESOURCE_MONITOR === id);
  return {
    credit_quota: quota,
    used_credits: "0.00",
    remaining_credits: quota,
    level: isAssigned ? "WAREHOUSE" : null,
    start_time: Number(properties.START_TIMESTAMP ?? createdOn),
    end_time: textOf(properties.END_TIMESTAMP ?? undefined) || null,
    notify_at: at("NOTIFY"),
    suspend_at: at("SUSPEND"),
    suspend_immediately_at: at("SUSPEND_IMMEDIATE"),
    notify_users: ((properties.NOTIFY_USERS ?? []) as Id[])
      .flatMap((user) => catalog.live(user)?.name ?? [])
      .join(", "),
  };
}
