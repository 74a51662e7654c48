import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { packageFile } from "../../provider/hosts/package-files";
import { useAccount } from "../support/account";
import { newFolder, runImport } from "./command";

const account = useAccount(["CREATE DATABASE d COMMENT = 'e\u0301'"]);

test("writes nothing while any file is in the way, and with --force replaces a link and not its target", async () => {
  const [out, elsewhere] = [newFolder(), join(newFolder(), "mine")];
  fs.writeFileSync(elsewhere, "mine");
  fs.symlinkSync(elsewhere, join(out, "database-d.ts"));

  const refused = await runImport(account, "--out", out);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/already has database-d\.ts.*--force/) });
  expect(fs.readdirSync(out)).toEqual(["database-d.ts"]);

  expect((await runImport(account, "--out", out, "--force")).code).toBe(0);
  expect(fs.readFileSync(elsewhere, "utf8")).toBe("mine");
  expect(fs.readFileSync(join(out, "database-d.ts"), "utf8")).toContain('new snowplan.Database("d", { name: "D"');
  const { dependencies } = JSON.parse(fs.readFileSync(join(out, "package.json"), "utf8"));
  expect(resolve(out, /^file:(.*)/.exec(dependencies.snowplan)![1]!)).toBe(resolve(packageFile("")));

  const signIns = account.signIns;
  expect((await runImport(account, "--out", out)).code).toBe(1);
  expect((await runImport(account, "--out", join(elsewhere, "below"))).stderr).toContain("is a file");
  expect(account.signIns).toBe(signIns);
});

test("fails without making a folder when nothing is selected", async () => {
  const out = join(newFolder(), "new");
  const { code, stderr } = await runImport(account, "--out", out, "--include", "Table");
  expect([code, fs.existsSync(out)]).toEqual([1, false]);
  expect(stderr).toContain("nothing to import");
});

test("tells of text that Terraform would change", async () => {
  const { stdout } = await runImport(account, "--out", newFolder(), "--format", "terraform");
  expect(stdout).toMatch(/Terraform composes.*\n {4}database "D"/);
});
