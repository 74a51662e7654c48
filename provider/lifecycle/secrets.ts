import type { Values } from "../../sdk/objects/field";
import { isRecord } from "./paths";
import type { Resource } from "./resource";

/** Every string and number inside a value, as text. */
export function leavesOf(value: unknown): string[] {
  if (typeof value === "string" || typeof value === "number") return [String(value)];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(leavesOf) : [];
}

/** The values of the inputs that are always secret. */
export function declaredSecrets(resource: Resource, values: Values | undefined): string[] {
  return Object.entries(resource.inputs).flatMap(([name, { secret }]) => (secret ? leavesOf(values?.[name]) : []));
}
