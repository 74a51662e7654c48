import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { packageFile } from "../../provider/hosts/package-files";
import { environmentVariable } from "../../sdk/connection/settings";
import { runCommand } from "../cli/run-command";
import { useAccount } from "../support/account";
import { describeWithPulumi } from "../support/pulumi";
import { describeWithTerraform } from "../support/terraform";

interface Job {
  env?: Record<string, string>;
  steps: { run?: string; if?: string; env?: Record<string, string> }[];
}

const WORKFLOWS = packageFile("examples/ci/workflows");
const jobIn = (name: string) => Object.values<Job>(parse(fs.readFileSync(join(WORKFLOWS, name), "utf8")).jobs)[0]!;

const account = useAccount(["CREATE WAREHOUSE W", "USE WAREHOUSE W"]);
let folder: string;
const path = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(path(name), "utf8");
const edit = (name: string, old: string | RegExp, now: string) =>
  fs.writeFileSync(path(name), read(name).replace(old, now));

/** A checkout as `npm ci` leaves it, with a `gh` that keeps the comment. */
beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "snowplan-ci-")));
  fs.copyFileSync(packageFile("examples/ci/Pulumi.yaml"), path("Pulumi.yaml"));
  fs.copyFileSync(packageFile("examples/terraform/main.tf"), path("main.tf"));
  for (const name of ["node_modules/.bin", "stubs", "temp"]) fs.mkdirSync(path(name), { recursive: true });
  for (const name of ["snowplan", "pulumi-resource-snowplan"])
    fs.symlinkSync(packageFile(`bin/${name}`), path(`node_modules/.bin/${name}`));
  fs.writeFileSync(path("stubs/gh"), '#!/bin/sh\ncp "$5" comment.md\n', { mode: 0o755 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const signedIn = () =>
  Object.fromEntries(Object.entries(account.settings).map(([name, value]) => [environmentVariable(name), value]));

function shell(script: string, variables: NodeJS.ProcessEnv = signedIn()) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(TF_|XDG_|PULUMI_(?!SKIP))/.test(name))),
    PATH: [path("stubs"), packageFile(".tools/bin"), process.env.PATH].join(delimiter),
    HOME: folder,
    RUNNER_TEMP: path("temp"),
    GITHUB_ENV: path("github.env"),
    GITHUB_STEP_SUMMARY: path("summary.md"),
    PULUMI_BACKEND_URL: `file://${folder}`,
    PULUMI_CONFIG_PASSPHRASE: "throwaway",
    PULUMI_DISABLE_AUTOMATIC_PLUGIN_ACQUISITION: "true",
    ...variables,
  };
  return runCommand("bash", ["-e", "-c", script], { cwd: folder, env });
}

/** Runs a workflow's shell steps as a runner does. `given` stands for the repository's variables and secrets. */
async function runWorkflow(name: string, given: NodeJS.ProcessEnv = signedIn()) {
  const job = jobIn(name);
  for (const file of ["github.env", "summary.md"]) fs.writeFileSync(path(file), "");
  let [code, log] = [0, ""];
  for (const step of job.steps) {
    if (!step.run || step.run === "npm ci" || (code !== 0 && !step.if?.startsWith("always()"))) continue;
    const exported = [...read("github.env").matchAll(/^(\w+)=(.*)$/gm)].map(([, variable, value]) => [variable, value]);
    const result = await shell(step.run, { ...job.env, ...given, ...Object.fromEntries(exported) });
    code ||= result.code;
    log += result.stdout + result.stderr;
  }
  return { code, log, summary: read("summary.md") };
}

test.each(fs.readdirSync(WORKFLOWS))("%s fetches nothing by our name, and puts no expression in a script", (name) => {
  const scripts = jobIn(name).steps.flatMap(({ run }) => run ?? []);
  expect(scripts.filter((script) => /\bnp[mx]\b/.test(script))).toEqual(["npm ci"]);
  expect(scripts.join()).not.toMatch("${{");
});

describeWithPulumi("the workflows for Pulumi", () => {
  test("test a stack on a simulator of their own", async () => {
    expect(await runWorkflow("simulate.yml", {})).toMatchObject({
      code: 0,
      summary: expect.stringMatching("no changes"),
    });
  });

  test("find drift, and hold a destructive change", async () => {
    expect(await shell("pulumi stack init prod && pulumi up --yes --skip-preview")).toMatchObject({ code: 0 });
    await account.execute("ALTER TABLE SHOP.PUBLIC.ORDERS SET COMMENT = 'by hand'");
    expect(await runWorkflow("drift.yml")).toMatchObject({
      code: 2,
      summary: expect.stringMatching(/UNSET COMMENT[^]*Changed outside the program[^]*by hand/),
    });

    edit("Pulumi.yaml", /.*name: NOTE.*\n/, "");
    expect(await runWorkflow("preview.yml")).toMatchObject({ code: 3, log: expect.stringMatching("add the label") });
    expect(read("comment.md")).toMatch(/destructive changes[^]*Data loss[^]*DROP COLUMN "NOTE"/);
  });
});

describeWithTerraform("the workflow for Terraform", () => {
  test("lets the label accept a loss, but not a plan that a guard stopped", async () => {
    const apply = "node_modules/.bin/snowplan install terraform && terraform init && terraform apply -auto-approve";
    expect(await shell(apply)).toMatchObject({ code: 0 });
    edit("main.tf", /age .*/, 'note = { type = "TEXT", comment = sensitive("hush") }');
    const labelled = { ...signedIn(), IS_ACCEPTED: "true" };
    expect(await runWorkflow("preview-terraform.yml", labelled)).toMatchObject({ code: 0 });
    expect(read("comment.md")).toMatch(/Data loss[^]*COMMENT '\[secret\]'[^]*DROP COLUMN "age"/);
    expect(read("comment.md")).not.toMatch("hush");

    await account.execute(`INSERT INTO "test_db"."example"."tb1" VALUES ('Ada', 36)`);
    expect(await runWorkflow("preview-terraform.yml", labelled)).toMatchObject({ code: 1 });
    expect(read("comment.md")).toMatch("the preview failed");
  });
});
