import type { Item } from "./stacks";
import type { Measurement, Workspace } from "./workspace";

/** Creates the items through the plugin in `script`, then measures a preview, which must be empty. */
export async function measurePreview(
  workspace: Workspace,
  contender: string,
  script: string,
  items: readonly Item[],
): Promise<Measurement> {
  workspace.exportSettings();
  workspace.watchedScript("plugins/pulumi-resource-snowplan", script);
  workspace.write("Pulumi.yaml", {
    name: "bench",
    runtime: "yaml",
    plugins: { providers: [{ name: "snowplan", path: "./plugins" }] },
    resources: Object.fromEntries(
      items.map(({ type, inputs }, index) => [`r${index}`, { type: `snowplan:index:${type}`, properties: inputs }]),
    ),
  });
  Object.assign(workspace.env, {
    PULUMI_BACKEND_URL: `file://${workspace.folder}`,
    PULUMI_CONFIG_PASSPHRASE: "throwaway",
    PULUMI_DISABLE_AUTOMATIC_PLUGIN_ACQUISITION: "true",
    // Otherwise the set-up writes the whole state after each resource. A preview writes none.
    PULUMI_SKIP_CHECKPOINTS: "true",
  });
  await workspace.run("pulumi", "stack", "init", "bench", "--non-interactive");
  await workspace.run("pulumi", "up", "--yes", "--skip-preview", "--non-interactive");
  return workspace.measure(contender, "pulumi", "preview", "--refresh", "--expect-no-changes", "--non-interactive");
}
