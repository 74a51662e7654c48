import * as pulumi from "@pulumi/pulumi";

/** What the classes need to know of a resource at run time. */
export interface Layout {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly computed: readonly string[];
  /** The inputs that `fullyQualifiedName` is made of. */
  readonly identity: readonly string[];
  readonly secrets: readonly string[];
}

/** How a class reaches its provider. */
export interface Registration {
  readonly layout: Layout;
  readonly type: string;
  /** Inputs for the provider itself. */
  extras?(inputs: pulumi.Inputs): pulumi.Inputs;
  /** Outputs that the program works out, because the provider cannot in a preview. */
  outputs?(inputs: pulumi.Inputs, urn: pulumi.Output<string>): Record<string, pulumi.Output<unknown>>;
}

/** The base of every Snowplan resource. An input that names an object also takes the resource that manages it. */
export abstract class SnowplanResource extends pulumi.CustomResource {
  /** The object's whole name, with each part quoted. It is known in a preview whenever its parts are. */
  declare readonly fullyQualifiedName: pulumi.Output<string>;

  protected constructor(
    registration: Registration,
    name: string,
    args: object,
    options: pulumi.CustomResourceOptions = {},
  ) {
    const { layout } = registration;
    // Unknown properties are passed on, for the provider to name them in its error.
    const inputs = Object.fromEntries(
      Object.entries(args).map(([property, value]: [string, unknown]) => {
        const input = withNames(value, property);
        return [property, layout.secrets.includes(property) && input !== undefined ? pulumi.secret(input) : input];
      }),
    );
    const outputs = Object.fromEntries([...layout.inputs, ...layout.computed].map((property) => [property, undefined]));
    const secrecy = layout.secrets.length > 0 ? { additionalSecretOutputs: [...layout.secrets] } : {};
    super(
      registration.type,
      name,
      { ...outputs, ...inputs, ...registration.extras?.(inputs) },
      pulumi.mergeOptions(options, secrecy),
    );
    Object.assign(this, registration.outputs?.(inputs, this.urn));
  }
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null
  );
}

/** Puts in place of each resource the name that its position calls for. */
export function withNames(value: unknown, property: string): unknown {
  const isContainer = property === "database" || property === "schema";
  if (value instanceof SnowplanResource) {
    const outputs = value as unknown as Record<string, unknown>;
    return isContainer ? (outputs[property] ?? outputs.name) : value.fullyQualifiedName;
  }
  if (pulumi.Output.isInstance(value)) return value.apply((known) => withNames(known, property));
  if (value instanceof Promise) return value.then((known) => withNames(known, property));
  if (Array.isArray(value)) return value.map((item) => withNames(item, property));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withNames(item, name)]));
}
