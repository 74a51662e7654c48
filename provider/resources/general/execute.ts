import { createHash } from "node:crypto";
import { z } from "zod";
import { SnowplanError } from "../../../sdk/errors";
import { required, type ValuesOf } from "../../../sdk/objects/field";
import type { Problem } from "../../../sdk/objects/problem";
import { unlessMissing } from "../../../sdk/objects/service";
import { boolean, sqlText } from "../../../sdk/objects/value-types";
import { execute } from "../../../sdk/sql/execute";
import { checkStatement, sameStatement } from "../../../sdk/sql/statement-text";
import { significantTokens } from "../../../sdk/sql/tokens";
import { changeAt, changedFields } from "../../lifecycle/diff";
import { PlanBuilder, type Risk, type Step } from "../../lifecycle/plan";
import { type Resource, untyped } from "../../lifecycle/resource";
import type { Run } from "../../lifecycle/run";
import { type State, withMemo } from "../../lifecycle/state";

const statement = (description: string): typeof sqlText & { description: string } => ({ ...sqlText, description });

const inputs = {
  execute: required(
    statement("The statement that creates. When it changes, the old `revert` runs and then the new one."),
  ),
  revert: required(statement("The statement that undoes `execute`. It runs when the resource is deleted.")),
  query: statement(
    "A read, run after `execute` and at each refresh. If what it names no longer exists, the next apply runs `execute` again.",
  ),
  allowDataLoss: {
    schema: boolean.schema,
    default: false,
    description: "Consents to running a `revert` that may lose rows, when `execute` changes.",
  },
};

type Script = ValuesOf<typeof inputs>;

/** The statements that this run has seen declared, so that a new logical name reverts nothing. */
class DeclaredScripts {
  readonly ids = new Set<string>();
}

const idOf = (values: Script): string =>
  createHash("sha256").update(checkStatement(values.execute)).digest("hex").slice(0, 16);

/** The statement's bare words, in upper case. */
const wordsOf = (sql: string): string =>
  significantTokens(sql)
    .map(({ kind, text }) => (kind === "word" ? text.toUpperCase() : "_"))
    .join(" ");

const READS = /^(_ )*(SELECT|WITH|SHOW|DESC|DESCRIBE|LIST|LS)\b/;
const CHANGES_SESSION = /^(USE|ALTER SESSION|(BEGIN|START)( TRANSACTION| WORK|$))/;
const LOSES_ROWS = /\b(DROP (\w+ )?(TABLE|SCHEMA|DATABASE|STAGE|COLUMN)|TRUNCATE|DELETE FROM)\b/;
const LOSES_ACCESS = /^(REVOKE|DROP (DATABASE )?(ROLE|USER|SHARE))\b/;

function rules({ query, ...statements }: Partial<Script>): Problem[] {
  const problems = (["execute", "revert"] as const)
    .filter((name) => CHANGES_SESSION.test(wordsOf(statements[name] ?? "")))
    .map((name) => ({
      path: [name],
      message: "This would change the session that all resources share. Qualify names, or use another provider.",
    }));
  if (query === undefined || READS.test(wordsOf(query))) return problems;
  return [
    ...problems,
    { path: ["query"], message: "This runs at each refresh, so it must be a SELECT, SHOW, DESCRIBE or LIST." },
  ];
}

function stepFor(sql: string, details: Partial<Step<Script>>): Step<Script> {
  return {
    statement: sqlText.toSql(sql),
    aside: /^CREATE (OR REPLACE )?WAREHOUSE\b/.test(wordsOf(sql)),
    touches: [],
    settle: (run) => Promise.resolve(run.loader.invalidateAll()),
    ...details,
  };
}

async function queried(run: Run, state: State<Script>): Promise<State<Script>> {
  const { query } = state.values;
  const rows = query === undefined ? [] : await execute(run.client, sqlText.toSql(query));
  const queryResults = rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== null)));
  return { ...state, outputs: { queryResults } };
}

/** Nothing guards these, as they are what the program asks for in so many words. A reviewer should still see them. */
function evidentRisks(sql: string): Risk[] {
  const words = wordsOf(sql);
  return [
    ...(LOSES_ROWS.test(words) ? [{ kind: "dataLoss", message: "Its statement may lose rows." } as const] : []),
    ...(LOSES_ACCESS.test(words) ? [{ kind: "lostAccess", message: "Its statement takes access away." } as const] : []),
  ];
}

interface Live {
  readonly isStillDeclared: boolean;
  /** The plan is for a reader, and will be neither guarded nor run. */
  readonly isForReview?: boolean;
}

const liveOf = (run: Run, from: State<Script> | undefined): Live => ({
  isStillDeclared: from !== undefined && run.instanceOf(DeclaredScripts).ids.has(idOf(from.values)),
});

const resource: Resource<Script, Live> = {
  name: "Execute",
  description:
    "Runs SQL of your own, for whatever Snowplan does not model. Snowplan cannot see drift in what it does, " +
    "or import it. Its `fullyQualifiedName` is empty.",
  example: {
    execute: "CREATE COMPUTE POOL ml MIN_NODES = 1 MAX_NODES = 1 INSTANCE_FAMILY = CPU_X64_XS",
    revert: "DROP COMPUTE POOL IF EXISTS ml",
    query: "DESCRIBE COMPUTE POOL ml",
  },
  inputs,
  outputs: {
    queryResults: {
      schema: z.array(z.record(z.string(), z.string())),
      description: "The rows that `query` gave, as text by column name. NULL cells are left out.",
    },
  },
  identity: [],
  id: idOf,
  fullyQualifiedName: () => "",
  parseId() {
    throw new SnowplanError(
      "An Execute cannot be imported. Declare it with a statement that may run again, such as CREATE … IF NOT EXISTS.",
    );
  },
  rules,
  declare: (run, values) => void run.instanceOf(DeclaredScripts).ids.add(idOf(values)),
  diff: (from, to) => [
    ...changedFields(inputs, from.values, to).map((name) =>
      changeAt([name], from.values[name as keyof Script], to[name as keyof Script]),
    ),
    ...(from.memo.isReverted && sameStatement(from.values.execute, to.execute)
      ? [changeAt(["execute"], true, true)]
      : []),
  ],
  read: (run, state) => (state.memo.isReverted ? Promise.resolve(state) : unlessMissing(queried(run, state))),
  readBack: queried,
  survey: (run, { from, to }) => Promise.resolve({ from, to, live: liveOf(run, from) }),
  assume: (run, { from, to }) => ({ from, to, live: { ...liveOf(run, from), isForReview: true } }),

  plan({ from, to, live }) {
    const plan = new PlanBuilder<Script>();
    const evident = (sql: string): Risk[] => (live?.isForReview ? evidentRisks(sql) : []);
    const inEffect = from?.memo.isReverted ? undefined : from?.values;
    const isKept = inEffect && to && sameStatement(inEffect.execute, to.execute);
    if (inEffect && !to && live?.isStillDeclared)
      plan.note("Another resource declares the same `execute`, so nothing is reverted.");
    else if (inEffect && !isKept) {
      const risk: Risk = {
        kind: "dataLoss",
        path: ["execute"],
        message: "A new `execute` first runs the old `revert`, which may lose rows.",
        wayOut: "Put the change in an Execute of its own, or set `allowDataLoss`.",
        consent: "allowDataLoss",
      };
      const risks = to && LOSES_ROWS.test(wordsOf(inEffect.revert)) ? [risk] : evident(inEffect.revert);
      plan.add("prepare", stepFor(inEffect.revert, { risks, done: (state) => withMemo(state, { isReverted: true }) }));
    }
    if (to && !isKept)
      plan.add(
        "add",
        stepFor(to.execute, {
          risks: evident(to.execute),
          done: (state) => withMemo(state, { isReverted: undefined }),
        }),
      );
    const start = from ?? { values: to as Script, outputs: {}, memo: {} };
    return plan.build(isKept && inEffect.query === to.query ? start : { ...start, outputs: {} });
  },
};

export const Execute = untyped(resource);
