import { compact, mapValues, type Values } from "../../../sdk/objects/field";
import { isRecord } from "../../lifecycle/paths";

/** `google.protobuf.Struct`, as the protocol loader gives it. */
export interface Struct {
  readonly fields?: Readonly<Record<string, Value>>;
}

interface Value {
  readonly nullValue?: "NULL_VALUE";
  readonly numberValue?: number;
  readonly stringValue?: string;
  readonly boolValue?: boolean;
  readonly structValue?: Struct;
  readonly listValue?: { readonly values?: readonly Value[] };
}

export function fromStruct(struct: Struct | undefined): Values {
  return mapValues(struct?.fields ?? {}, fromValue);
}

export function toStruct(values: Values): Struct {
  return { fields: mapValues(compact(values), toValue) };
}

function fromValue(value: Value): unknown {
  if (value.structValue) return fromStruct(value.structValue);
  if (value.listValue) return (value.listValue.values ?? []).map(fromValue);
  return value.stringValue ?? value.numberValue ?? value.boolValue ?? null;
}

function toValue(value: unknown): Value {
  if (typeof value === "string") return { stringValue: value };
  if (typeof value === "number") return { numberValue: value };
  if (typeof value === "boolean") return { boolValue: value };
  if (Array.isArray(value)) return { listValue: { values: value.map(toValue) } };
  return isRecord(value) ? { structValue: toStruct(value) } : { nullValue: "NULL_VALUE" };
}
