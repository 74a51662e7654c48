import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format, resolveConfig } from "prettier";
import { packageFile } from "../hosts/package-files";
import { families, resources } from "../resources";
import { lookups } from "../resources/lookups";
import { CDKTF_FOLDER, cdktfBindings } from "./cdktf-bindings";
import { lookupDocs } from "./lookup-docs";
import { pulumiBindings } from "./pulumi-bindings";
import { pulumiLookups } from "./pulumi-lookups";
import { pulumiSchema } from "./pulumi-schema";
import { referenceDocs } from "./reference-docs";

/** Writes every generated file or, with `--check`, fails if any is stale. */
async function main(isCheck: boolean): Promise<void> {
  const files = {
    ...pulumiSchema(resources, lookups),
    ...pulumiBindings(resources, lookups),
    ...pulumiLookups(lookups),
    ...referenceDocs(families),
    ...lookupDocs(lookups),
    ...(await cdktfBindings(resources, lookups)),
  };
  const style = await resolveConfig(packageFile("package.json"));
  const stale: string[] = [];

  for (const [name, text] of Object.entries(files)) {
    const path = packageFile(name);
    const isLaidOut = name.endsWith(".json") || name.startsWith(CDKTF_FOLDER);
    const content = isLaidOut ? text : await format(text, { ...style, filepath: path });
    if (existsSync(path) && readFileSync(path, "utf8") === content) continue;
    stale.push(name);
    if (isCheck) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  // A folder that holds generated files holds nothing else.
  const folders = new Set(
    Object.keys(files)
      .map(dirname)
      .filter((folder) => folder !== "." && existsSync(packageFile(folder))),
  );
  for (const folder of folders) {
    for (const entry of readdirSync(packageFile(folder), { withFileTypes: true })) {
      const name = `${folder}/${entry.name}`;
      if (!entry.isFile() || name in files) continue;
      stale.push(name);
      if (!isCheck) rmSync(packageFile(name));
    }
  }

  if (isCheck && stale.length > 0) {
    process.stderr.write(
      `These files are stale. Run \`make generate\`.\n${stale.map((name) => `  ${name}\n`).join("")}`,
    );
    process.exitCode = 1;
  }
}

void main(process.argv.includes("--check"));
