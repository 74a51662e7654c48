import type { Item } from "./stacks";
import type { Measurement, Workspace } from "./workspace";

interface Exported {
  readonly deployment: { readonly resources: object[] };
}

/** Measures a preview of tables through the plugin in `script`. It fails unless the preview is empty. */
export async function measurePreview(
  workspace: Workspace,
  contender: string,
  script: string,
  tables: readonly Item[],
): Promise<Measurement> {
  workspace.exportSettings();
  workspace.watchedScript("plugins/pulumi-resource-snowplan", script);
  Object.assign(workspace.env, {
    PULUMI_BACKEND_URL: `file://${workspace.folder}`,
    PULUMI_CONFIG_PASSPHRASE: "throwaway",
    PULUMI_DISABLE_AUTOMATIC_PLUGIN_ACQUISITION: "true",
  });
  await deploy(workspace, tables);
  return workspace.measure(contender, "pulumi", "preview", "--refresh", "--expect-no-changes", "--non-interactive");
}

/** A real update of so many takes minutes, so Pulumi creates the first, and the others get a copy of its state. */
async function deploy(workspace: Workspace, tables: readonly Item[]): Promise<void> {
  const pulumi = (...args: string[]): Promise<string> => workspace.run("pulumi", ...args, "--non-interactive");
  writeProgram(workspace, tables.slice(0, 1));
  await pulumi("stack", "init", "bench");
  await pulumi("up", "--yes", "--skip-preview");
  await workspace.account.execute(...tables.slice(1).map(({ sql }) => sql));

  const state = JSON.parse(await pulumi("stack", "export")) as Exported;
  const model = JSON.stringify(state.deployment.resources.pop());
  for (const { inputs } of tables) {
    const copy = model.replace(/\bT0\b/g, String(inputs.name)).replace(/\bS0\b/g, String(inputs.schema));
    state.deployment.resources.push(JSON.parse(copy) as object);
  }
  await pulumi("stack", "import", "--file", workspace.write("state.json", state));
  writeProgram(workspace, tables);
}

function writeProgram(workspace: Workspace, items: readonly Item[]): void {
  workspace.write("Pulumi.yaml", {
    name: "bench",
    runtime: "yaml",
    plugins: { providers: [{ name: "snowplan", path: "./plugins" }] },
    resources: Object.fromEntries(
      items.map(({ type, inputs }) => [String(inputs.name), { type: `snowplan:index:${type}`, properties: inputs }]),
    ),
  });
}
