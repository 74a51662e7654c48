import { startSimulator } from "../../simulator";

export interface SimulateOptions {
  port?: number;
  data?: string;
  latencyMs?: number;
  log?: string;
}

/** Serves until the process is told to stop. */
export async function simulate({ port, data, latencyMs, log }: SimulateOptions): Promise<void> {
  const simulator = await startSimulator({ port, latencyMs, dataDir: data, logFile: log, recordStatements: false });
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const { account, user, password } = simulator.settings;
  console.log(`Simulating account ${account} (user ${user}, password ${password}) at ${simulator.url}`);
  await stopped;
  await simulator.close();
}
