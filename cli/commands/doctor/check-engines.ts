import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pluginFolder } from "../install-terraform";
import { type Finding, note, ok, warning } from "./finding";

const PULUMI_PLUGIN = "pulumi-resource-snowplan";

function onPath(name: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

/** Looks for the engines and their plugins, and starts none. One that the current folder has no use for may be missing. */
export function checkEngines(): Finding[] {
  const files = readdirSync(".");
  const pulumiProject = files.find((name) => /^Pulumi\.ya?ml$/.test(name));
  const isTerraformProject = files.some((name) => /\.tf(\.json)?$|^cdktf\.json$/.test(name));
  const [pulumi, terraform] = [onPath("pulumi"), onPath("terraform") ?? onPath("tofu")];
  if (!pulumi && !terraform) return [warning("Neither pulumi nor terraform is on PATH. Install one of them.")];
  const engine = (name: string, path: string | undefined, isNeeded: boolean): Finding =>
    path ? ok(`${name} is ${path}.`) : (isNeeded ? warning : note)(`${name} is not on PATH.`);
  return [
    engine("pulumi", pulumi, pulumiProject !== undefined),
    ...(pulumiProject ? [pulumiPlugin(pulumiProject)] : []),
    engine("terraform", terraform, isTerraformProject),
    ...(terraform ? [terraformPlugin(isTerraformProject)] : []),
  ];
}

function pulumiPlugin(projectFile: string): Finding {
  const project = readFileSync(projectFile, "utf8");
  const folders = [...project.matchAll(/\bpath["']?\s*:\s*["']?([^"'#,}\r\n]+)/g)].map(([, path = ""]) => path.trim());
  const found = folders.map((folder) => join(folder, PULUMI_PLUGIN)).find(existsSync) ?? onPath(PULUMI_PLUGIN);
  if (found) return ok(`The Pulumi plugin is ${found}.`);
  return warning(
    `Pulumi will not find the plugin, which all but snowplan/dynamic needs. Install the package here, and put this in ${projectFile}:\n` +
      "plugins: { providers: [{ name: snowplan, path: ./node_modules/.bin }] }",
  );
}

function terraformPlugin(isNeeded: boolean): Finding {
  const folder = pluginFolder();
  if (existsSync(folder)) return ok(`The Terraform plugin is in ${folder}.`);
  return (isNeeded ? warning : note)(
    `The Terraform plugin is not in ${folder}. Unless a mirror of yours has it, run \`snowplan install terraform\`.`,
  );
}
