import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../../provider/hosts/package-files";
import { environmentVariable } from "../../sdk/connection/settings";
import type { Account } from "../support/account";

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

export function newFolder() {
  folders.push(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "snowplan-"))));
  return folders.at(-1)!;
}

/** Runs `snowplan import` from `dist`. */
export function runImport(account: Pick<Account, "settings">, ...args: string[]) {
  const settings = Object.entries(account.settings).map(([name, value]) => [environmentVariable(name), value]);
  const env = { ...process.env, ...Object.fromEntries(settings) };
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) =>
    execFile(packageFile("bin/snowplan"), ["import", ...args], { env }, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    ),
  );
}
