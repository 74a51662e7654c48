import { spawnSync } from "node:child_process";
import { networkInterfaces } from "node:os";

const MARK = "SNOWPLAN_BENCH_IS_CONFINED";

const REFUSAL =
  "The official provider runs only in a network namespace that has nothing but loopback. " +
  "That takes Linux, `unshare`, `ip` and user namespaces. Unset OFFICIAL_PROVIDER to run the rest.";

export const isConfined = (): boolean => process.env[MARK] === "true";

export function requireLoopbackOnly(): void {
  const addresses = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  if (!isConfined() || !addresses.every(({ internal }) => internal)) throw new Error(REFUSAL);
}

/** Runs this same command in a new network namespace, and gives its exit code. */
export function rerunConfined(): number {
  const confined = ["--net", "--map-root-user", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
  if (spawnSync("unshare", [...confined, "true"]).status !== 0) throw new Error(REFUSAL);
  const env = { ...process.env, [MARK]: "true" };
  return spawnSync("unshare", [...confined, ...process.argv], { stdio: "inherit", env }).status ?? 1;
}
