import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "@swc/core";
import { byKey } from "../../bindings/runtime/by-key";
import { packageFile } from "../../provider/hosts/package-files";
import { isWrite, sentDuring, useAccount } from "../support/account";
import { describeWithTerraform, TerraformProject } from "../support/terraform";

test("an ordered list with one name twice is refused, since a map would lose one", () => {
  expect(() => byKey([{ name: "a" }, { name: "a" }], "name")).toThrow('Two items have the name "a"');
});

describeWithTerraform("CDKTF", () => {
  const account = useAccount();

  test("the example is synthesized and applied, and a column inserted in its list is one ADD COLUMN", async () => {
    const { project } = TerraformProject.installed(account, "cdktf");
    mkdirSync(join(project.folder, "node_modules"));
    symlinkSync(packageFile(""), join(project.folder, "node_modules/snowplan"));
    symlinkSync(packageFile("node_modules/cdktf"), join(project.folder, "node_modules/cdktf"));
    function synthesize() {
      const options = { jsc: { parser: { syntax: "typescript" } }, module: { type: "commonjs" } } as const;
      project.write(transformSync(project.read("main.ts"), options).code, "main.js");
      execFileSync(process.execPath, ["main.js"], { cwd: project.folder, env: project.env });
      project.write(project.read("cdktf.out/stacks/tables/cdk.tf.json"), "cdk.tf.json");
    }

    synthesize();
    await project.succeeds("init");
    await project.apply();
    const table = '"test_db"."example"."tb1"';
    expect((await account.execute(`DESCRIBE TABLE ${table}`)).map(({ name }) => name)).toEqual(["name", "age"]);

    const inserted = '{ name: "newCol", type: "TEXT", default: { constant: "x" } }, { name: "age"';
    project.edit('{ name: "age"', inserted, "main.ts");
    synthesize();
    let output = "";
    const sent = await sentDuring(account, async () => (output = await project.apply()));
    expect(sent.filter(isWrite)).toEqual([expect.stringMatching(/ADD COLUMN "newCol" VARCHAR.* DEFAULT 'x'$/)]);
    expect(output).not.toMatch(/"age"|"name"/);
  });
});
