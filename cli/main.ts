import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import type { InstallOptions } from "./commands/install-terraform";
import type { SimulateOptions } from "./commands/simulate";

const manifest = JSON.parse(readFileSync(join(__dirname, "../../package.json"), "utf8")) as {
  version: string;
  description: string;
};

function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

const program = new Command("snowplan").description(manifest.description).version(manifest.version);

// Each action imports its command, so that --help and the other commands do not pay for it.
program
  .command("simulate")
  .description("run a local Snowflake that real drivers can connect to")
  .option("--port <n>", "port on 127.0.0.1 (default: any free one)", wholeNumber(65_535))
  .option("--data <dir>", "keep the account in this folder between runs")
  .option("--latency-ms <n>", "delay every statement by this long", wholeNumber(3_600_000))
  .option("--log <file>", "append each statement to this file as a JSON line")
  .action(async (options: SimulateOptions) => (await import("./commands/simulate.js")).simulate(options));

program
  .command("install")
  .description("set up a plugin for an engine")
  .command("terraform")
  .description("put the plugin where `terraform init` finds it, and print the required_providers block")
  .option("--dir <dir>", "the plugin folder or filesystem mirror (default: ~/.terraform.d/plugins)")
  .action(async (options: InstallOptions) =>
    (await import("./commands/install-terraform.js")).installTerraform(options),
  );

program
  .parseAsync()
  .catch((error: unknown) => program.error(`error: ${error instanceof Error ? error.message : String(error)}`));
