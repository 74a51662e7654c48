import type { DataType, TypeFamily } from "../sql/data-types";
import type { Literal } from "../sql/syntax-tree";

/** DuckDB has no type that keeps an offset with an instant. */
const ZONED = "STRUCT(instant TIMESTAMPTZ, minutes INTEGER)";

const STORAGE: Partial<Record<TypeFamily, string>> = {
  FLOAT: "DOUBLE",
  DECFLOAT: "DOUBLE",
  VARCHAR: "VARCHAR",
  BINARY: "BLOB",
  BOOLEAN: "BOOLEAN",
  DATE: "DATE",
  TIME: "TIME",
  TIMESTAMP_NTZ: "TIMESTAMP",
  TIMESTAMP_LTZ: "TIMESTAMPTZ",
  TIMESTAMP_TZ: ZONED,
};

/** As wide as the family allows, so that no change of type that Snowflake permits touches the stored values. */
export function storageType({ family, scale = 0 }: DataType): string {
  return family === "NUMBER" ? `DECIMAL(38,${scale})` : (STORAGE[family] ?? "JSON");
}

/** Text with anything but harmless characters travels as hex, so no quoting rule has to be trusted. */
export function textSql(text: string): string {
  return /^[\w .:+\-%,/]*$/.test(text) ? `'${text}'` : `decode(from_hex('${Buffer.from(text).toString("hex")}'))`;
}

/** Numbers, booleans and binary literals hold only what the tokenizer's patterns allow. */
export function literalSql({ type, text }: Literal): string {
  if (type === "string") return textSql(text);
  return type === "binary" ? `from_hex('${text}')` : `(${text})`;
}
