import { packageVersion } from "../../provider/hosts/package-files";
import { printable } from "../../provider/report/printable";
import { type ConnectionOptions, settingsIn } from "../connection-options";
import { checkAccount } from "./doctor/check-account";
import { checkEngines } from "./doctor/check-engines";
import { checkSettings } from "./doctor/check-settings";
import { type Finding, note } from "./doctor/finding";

/** Prints each section as soon as it is known, since signing in may take long. */
export async function doctor(options: ConnectionOptions): Promise<void> {
  const all: Finding[] = [];
  const section = (title: string, findings: readonly Finding[]): void => {
    const lines = findings.map(
      ({ level, text }) => `  ${level.padEnd(9)}${printable(text).replaceAll("\n", `\n${" ".repeat(11)}`)}`,
    );
    console.log(["", title, ...lines].join("\n"));
    all.push(...findings);
  };

  console.log(`Snowplan ${packageVersion()} on Node ${process.versions.node}`);
  const settings = settingsIn(options);
  const { findings, isUsable } = checkSettings(settings);
  section("Settings", [...findings, note("A provider's own configuration overrides these, and is not read here.")]);
  section("Engines", checkEngines());
  if (isUsable) section("Account", await checkAccount(settings));

  const count = (wanted: Finding["level"]): number => all.filter(({ level }) => level === wanted).length;
  console.log(`\nFailures: ${count("failure")}. Warnings: ${count("warning")}.`);
  if (count("failure") > 0) process.exitCode = 1;
}
