import { StatementError } from "../../../sdk/errors";
import type { Identifier } from "../../../sdk/identifiers";
import type { Clause } from "../../../sdk/sql/clause";
import { execute } from "../../../sdk/sql/execute";
import { render } from "../../../sdk/sql/render";
import { ApplyError } from "../../lifecycle/errors";
import type { Run } from "../../lifecycle/run";
import type { State } from "../../lifecycle/state";

/** A root that this run has suspended, or has yet to start. */
export interface Debt {
  readonly id: Identifier;
  readonly resume: Clause;
  /** Its graph is between two shapes, so Snowflake may refuse until a later change completes it. */
  readonly mayWait?: boolean;
}

/**
 * Lets the changes to one schema's tasks share their suspensions. Roots change side by side, and every other task
 * alone, so each plans from a graph that holds still. Whichever change ends last resumes all that is still owed.
 */
export class Suspensions {
  private readonly debts = new Map<string, Debt>();
  private lastAlone: Promise<unknown> = Promise.resolve();
  private sinceThen: Promise<unknown>[] = [];
  private changes = 0;
  private memberChanges = 0;

  constructor(private readonly run: Run) {}

  async during(isMember: boolean, work: () => Promise<State | undefined>): Promise<State | undefined> {
    this.changes++;
    this.memberChanges += Number(isMember);
    const [outcome] = await Promise.allSettled([this.turn(isMember, work)]);
    this.memberChanges -= Number(isMember);
    const failures = --this.changes === 0 && this.debts.size > 0 ? await this.turn(true, () => this.payAll()) : "";
    if (outcome.status === "rejected") {
      if (failures && outcome.reason instanceof Error) outcome.reason.message += `\n${failures}`;
      throw outcome.reason;
    }
    if (failures) throw new ApplyError(failures, outcome.value, undefined);
    return outcome.value;
  }

  /** Whether a root counts as started, though the account has it suspended. */
  owes(id: Identifier): boolean {
    return this.debts.has(id.fullyQualifiedName);
  }

  async suspend(debt: Debt, send: () => Promise<unknown>): Promise<void> {
    if (!this.owes(debt.id)) await send();
    this.debts.set(debt.id.fullyQualifiedName, debt);
  }

  /** Leaves the root suspended if another change is waiting that may need it so. */
  async resume(debt: Debt, send: () => Promise<unknown>): Promise<void> {
    this.debts.set(debt.id.fullyQualifiedName, debt);
    if (this.memberChanges === 0 || this.changes === 1) await this.pay(debt, send);
  }

  /** For a task that is dropped, stopped for good or no longer a root. */
  forgive(id: Identifier): void {
    this.debts.delete(id.fullyQualifiedName);
  }

  private async pay(debt: Debt, send: () => Promise<unknown>): Promise<void> {
    this.forgive(debt.id);
    try {
      await send();
    } catch (error) {
      if (!(debt.mayWait && error instanceof StatementError)) throw error;
      this.debts.set(debt.id.fullyQualifiedName, debt);
    }
  }

  /** Gives a line for each root that stays suspended. */
  private async payAll(): Promise<string> {
    const { client, loader } = this.run;
    const failures: string[] = [];
    for (const debt of [...this.debts.values()].reverse()) {
      await this.pay(debt, () => execute(client, debt.resume).finally(() => loader.invalidate(debt.id))).catch(
        (error: Error) =>
          failures.push(
            `${debt.id.toString()} is still suspended: ${error.message}\nRefresh and apply again, or run: ${render(debt.resume)};`,
          ),
      );
    }
    return failures.join("\n");
  }

  private turn<T>(isAlone: boolean, work: () => Promise<T>): Promise<T> {
    const done = Promise.allSettled([this.lastAlone, ...(isAlone ? this.sinceThen.splice(0) : [])]).then(work);
    if (isAlone) this.lastAlone = done;
    else this.sinceThen.push(done);
    return done;
  }
}
