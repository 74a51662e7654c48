import * as pulumi from "@pulumi/pulumi";
import { type Layout, type Registration, withNames } from "./snowplan-resource";

export function throughPlugin(layout: Layout): Registration {
  return { layout, type: `snowplan:index:${layout.name}` };
}

/** A resource that is only read takes no inputs, whatever its class requires. */
export const noInputs = (): never => ({}) as never;

export function lookUp<T>(name: string, args: object, options: pulumi.InvokeOptions | undefined): Promise<T> {
  return pulumi.runtime.invoke(`snowplan:index:get${name}`, args, options) as Promise<T>;
}

export function lookUpOutput<T>(
  name: string,
  args: object,
  options: pulumi.InvokeOutputOptions | undefined,
): pulumi.Output<T> {
  return pulumi.runtime.invokeOutput<T>(`snowplan:index:get${name}`, withNames(args, "") as pulumi.Inputs, options);
}
