import { z } from "zod";
import { text, type ValueType } from "../../objects/value-types";

export type StorageService = "INTERNAL" | "S3" | "S3COMPAT" | "GCS" | "AZURE";

const SERVICES: Readonly<Record<string, StorageService>> = {
  s3: "S3",
  s3gov: "S3",
  s3china: "S3",
  s3compat: "S3COMPAT",
  gcs: "GCS",
  azure: "AZURE",
};

export function serviceOf(url: unknown): StorageService {
  const scheme = typeof url === "string" ? /^(\w+):\/\/[^/]/.exec(url)?.[1]?.toLowerCase() : undefined;
  return new Map(Object.entries(SERVICES)).get(scheme ?? "") ?? "INTERNAL";
}

const schemes = Object.keys(SERVICES).map((scheme) => `${scheme}://`);

export const storageUrl: ValueType<string> = {
  ...text,
  schema: z
    .string()
    .refine(
      (url) => serviceOf(url) !== "INTERNAL",
      `Expected one of ${schemes.join(", ")}, and then a bucket or host.`,
    ),
};
