import { execFile } from "node:child_process";
import { packageFile } from "../../provider/hosts/package-files";

export interface CommandOptions {
  env?: NodeJS.ProcessEnv;
  cwd?: string;
  input?: string;
}

/** Runs a program without blocking, since the simulator that it talks to may be in this process. */
export function runCommand(program: string, args: string[], { input = "", ...options }: CommandOptions = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code) || -1 : 0, stdout, stderr }),
    );
    child.stdin!.on("error", () => undefined).end(input);
  });
}

export const snowplan = (args: string[], options?: CommandOptions) =>
  runCommand(process.execPath, [packageFile("bin/snowplan"), ...args], options);
