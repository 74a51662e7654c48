// The simulator in a process of its own, driven by BenchAccount.
import { type Simulator, startSimulator } from "../simulator";

export interface Order {
  readonly sql?: readonly string[];
  readonly latencyMs?: number;
}

/** What has happened since the last order. */
export interface Tally {
  readonly settings: Simulator["settings"];
  readonly statements: readonly string[];
  readonly signIns: number;
  readonly cpuSeconds: number;
  /** The answer to the order's last statement. */
  readonly rows: readonly Record<string, string | null>[];
}

async function main(): Promise<void> {
  let latency = 0;
  const simulator = await startSimulator({ latencyMs: () => latency });
  let last = { statements: 0, signIns: 0, cpu: process.cpuUsage() };

  async function obey({ sql = [], latencyMs = 0 }: Order): Promise<Tally> {
    latency = latencyMs;
    let rows: Tally["rows"] = [];
    for (const statement of sql) rows = await simulator.execute(statement);
    const { settings, statements, signIns } = simulator;
    const since = last;
    const { user, system } = process.cpuUsage(since.cpu);
    last = { statements: statements.length, signIns, cpu: process.cpuUsage() };
    return {
      settings,
      statements: statements.slice(since.statements),
      signIns: signIns - since.signIns,
      cpuSeconds: (user + system) / 1e6,
      rows,
    };
  }

  process.on("message", (order: Order) => void obey(order).then((tally) => process.send?.(tally)));
  process.on("disconnect", () => process.exit());
  process.send?.(await obey({}));
}

void main();
