import { createRequire } from "node:module";
import * as pulumi from "@pulumi/pulumi";
import { isPlainObject, type Layout, type Registration } from "./snowplan-resource";

const PROVIDER = "snowplan/dynamic/provider";

interface ProviderModule {
  fullyQualifiedName(name: string, inputs: Record<string, unknown>): string;
}

/**
 * What Pulumi stores for a dynamic resource and evaluates to get its provider. A serialised closure would freeze
 * logic and paths into state. This text never changes, and loads whichever release the project has installed.
 */
function loaderStub(name: string): string {
  return `exports.handler = () => require("node:module").createRequire(process.cwd() + "/")("${PROVIDER}").providerFor("${name}");`;
}

export function throughDynamicProvider(
  layout: Layout,
  options: pulumi.CustomResourceOptions | undefined,
): Registration {
  if (options?.import !== undefined || options?.id !== undefined) {
    throw new pulumi.RunError(
      `Pulumi cannot import a dynamic resource. Use the ${layout.name} from "snowplan", which has the plugin.`,
    );
  }
  return {
    layout,
    type: `pulumi-nodejs:dynamic/snowplan:${layout.name}`,
    extras: (inputs) => ({ __provider: loaderStub(layout.name), __secrets: secretPaths(inputs, []) }),
    outputs(inputs, urn) {
      // Waiting for the URN makes each output depend on the resource, and follow its creation.
      const echo = (value: unknown): pulumi.Output<unknown> => urn.apply(() => value);
      const identity = Object.fromEntries(layout.identity.map((name): [string, unknown] => [name, inputs[name]]));
      const provider = (): ProviderModule => createRequire(__filename)(PROVIDER) as ProviderModule;
      return {
        ...Object.fromEntries(layout.identity.map((name) => [name, echo(inputs[name])])),
        fullyQualifiedName: urn.apply(() =>
          pulumi.output(identity).apply((known) => provider().fullyQualifiedName(layout.name, known)),
        ),
      };
    },
  };
}

type Path = readonly (string | number)[];

async function secretPaths(value: unknown, path: Path): Promise<Path[]> {
  if (value instanceof Promise) return secretPaths(await value, path);
  if (pulumi.Output.isInstance(value)) return (await pulumi.isSecret(value)) ? [path] : [];
  const entries = Array.isArray(value) ? [...value.entries()] : isPlainObject(value) ? Object.entries(value) : [];
  return (await Promise.all(entries.map(([step, item]) => secretPaths(item, [...path, step])))).flat();
}
