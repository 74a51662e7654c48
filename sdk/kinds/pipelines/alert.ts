import { defineObject, inSchema } from "../../objects/definition";
import { required } from "../../objects/field";
import { comment, objectParameter, type Property, setting } from "../../objects/property";
import { parsedBy } from "../../objects/validate";
import { integer, text } from "../../objects/value-types";
import { type Clause, group, list } from "../../sql/clause";
import { checkStatement } from "../../sql/statement-text";
import { significantTokens, SqlTextError } from "../../sql/tokens";
import { column, config, last, named, started, storedStatement } from "./properties";
import { timing } from "./schedule";

function checkCondition(sql: string): void {
  const [first] = significantTokens(checkStatement(sql));
  if (!/^(SELECT|WITH|SHOW|CALL|\()$/i.test(first?.text ?? ""))
    throw new SqlTextError(`Expected a SELECT, SHOW or CALL without IF and EXISTS, but it starts with ${first?.text}.`);
}

const exists = (sql: string): Clause => group("EXISTS", list([storedStatement.toSql(sql)]));

const condition: Property<string> = {
  schema: parsedBy(checkCondition),
  same: storedStatement.same,
  description: "A SELECT, SHOW or CALL. The action runs when it gives a row.",
  change: "alter",
  read: column("condition"),
  clause: (sql) => group("IF", list([exists(sql)])),
  alter: (sql = "") => [group("MODIFY CONDITION", exists(sql))],
};

const action: Property<string> = {
  schema: storedStatement.schema,
  same: storedStatement.same,
  description: "What it runs then: one statement, a procedure call or a Snowflake Scripting block.",
  change: "alter",
  read: column("action"),
  clause: (sql) => group("THEN", storedStatement.toSql(sql)),
  alter: (sql = "") => [group("MODIFY ACTION", storedStatement.toSql(sql))],
};

const schedule = setting("SCHEDULE", timing({ units: ["MINUTE"], longestDays: 8, takesCron: true }), {
  description:
    "When the condition is checked: `5 MINUTES`, or `USING CRON 0 9 * * * UTC`. Without it, that is whenever new rows arrive. Adding or removing it recreates the alert.",
  listed: true,
  recreates: (from, to) => from === undefined || to === undefined,
});

export const alert = defineObject({
  kind: "ALERT",
  plural: "ALERTS",
  scope: inSchema,
  supports: ["paging"],
  properties: {
    warehouse: last(named("WAREHOUSE", "The warehouse that it runs on. Without one it is serverless.")),
    schedule: last(schedule),
    comment: last(comment),
    config: last(config("A JSON object that the condition and the action can read.")),
    runbook: last(
      setting("RUNBOOK", text, {
        description: "What to do when it fires, or a link to that.",
        default: "",
        read: column("runbook"),
      }),
    ),
    suspendAlertAfterNumFailures: last(
      objectParameter(
        "SUSPEND_ALERT_AFTER_NUM_FAILURES",
        integer(0),
        "How many failed runs in a row suspend it; 0 never does.",
      ),
    ),
    condition: required(last(condition)),
    action: required(last(action)),
    started,
  },
  batches(changed, to) {
    const groups = [changed.filter((name) => name !== "started"), changed.filter((name) => name === "started")];
    return to.started ? groups : groups.reverse();
  },
});
