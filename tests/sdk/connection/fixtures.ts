import { generateKeyPairSync } from "node:crypto";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inspect } from "node:util";

const root = mkdtempSync(join(tmpdir(), "snowplan-connection-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder that holds the given files, readable by their owner only. */
export function folderWith(files: Record<string, string | Buffer> = {}, mode = 0o600) {
  const folder = mkdtempSync(join(root, "files-"));
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    chmodSync(path, mode);
  }
  return folder;
}

export const rsaKeys = (modulusLength = 2048) => generateKeyPairSync("rsa", { modulusLength });

export async function failureOf(work: Promise<unknown> | (() => unknown)) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error as Error;
  }
  throw new Error("Expected a failure");
}

/** All that a logger could get out of a value, hidden properties and causes included. */
export const everythingIn = (value: unknown) => inspect(value, { depth: null, showHidden: true });
