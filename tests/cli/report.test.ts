import { version } from "../../package.json";
import { pulumiPreview, table } from "../report/previews";
import { snowplan } from "./run-command";

const PREVIEWS = {
  unchanged: pulumiPreview([]),
  changes: pulumiPreview([["Table", undefined, table(["a"])]]),
  destructive: pulumiPreview([["Table", table(["a"]), undefined]]),
  failed: { diagnostics: [{ severity: "error", message: "refused" }] },
};

test.each([
  ["destructive", "never", 0],
  ["unchanged", "changes", 0],
  ["changes", "changes", 2],
  ["destructive", "changes", 3],
  ["changes", "destructive", 0],
  ["failed", "never", 1],
] as const)("%s with --fail-on %s exits with %d, after the report", async (outcome, level, expected) => {
  const input = JSON.stringify(PREVIEWS[outcome]);
  const { code, stdout } = await snowplan(["report", "--format", "json", "--fail-on", level], { input });
  expect([code, JSON.parse(stdout)]).toMatchObject([expected, { version: 1, outcome }]);
});

test.each([
  [["missing.json"], /no such file[^]*pulumi preview --json/],
  [["--fail-on", "all"], /never, changes, destructive/],
])("%j is an error, with nothing on standard output", async (args, message) => {
  expect(await snowplan(["report", ...args])).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test.each(["report", "doctor"])("%s has --help and --version", async (command) => {
  const [help, told] = await Promise.all([snowplan([command, "--help"]), snowplan([command, "--version"])]);
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/--version[^]*exit code/i) });
  expect(told).toMatchObject({ code: 0, stdout: `${version}\n` });
});
