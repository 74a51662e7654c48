import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Order, Tally } from "./simulator-process";

/** A simulated account in a separate process. It answers at once, except during `metered`. */
export class BenchAccount implements AsyncDisposable {
  private constructor(
    private readonly child: ChildProcess,
    readonly settings: Tally["settings"],
  ) {}

  static async start(sql: readonly string[], nodeFlags: readonly string[]): Promise<BenchAccount> {
    const child = fork(join(__dirname, "simulator-process.js"), { execArgv: [...nodeFlags] });
    const account = new BenchAccount(child, (await answerOf(child)).settings);
    await account.execute(...sql);
    return account;
  }

  async execute(...sql: readonly string[]): Promise<Tally["rows"]> {
    return (await this.order({ sql })).rows;
  }

  async metered<T>(latencyMs: number, work: () => Promise<T>): Promise<[T, Tally]> {
    await this.order({ latencyMs });
    return [await work(), await this.order({})];
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (!this.child.connected) return;
    this.child.disconnect();
    await once(this.child, "exit");
  }

  private order(order: Order): Promise<Tally> {
    this.child.send(order);
    return answerOf(this.child);
  }
}

function answerOf(child: ChildProcess): Promise<Tally> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("The simulator stopped."));
    child.once("exit", fail).once("message", (tally: Tally) => {
      child.off("exit", fail);
      resolve(tally);
    });
  });
}
