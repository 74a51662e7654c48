import { type CatalogObject, type Json, textOf } from "../../catalog/records";
import { invalidProperty } from "../../errors";
import { qualifiedName, resolve } from "../../resolve";
import { parseName } from "../../sql/parser";
import { choice, flag, flags, group, integer, type Property, text, writeOnly } from "../property";
import { usable } from "../security/references";
import { fileFormat } from "./file-format";
import { checkFormat, FORMAT_PROPERTIES } from "./format-options";

export type Group = Readonly<Record<string, Json>>;

/** A stage keeps the format's name, so it does not follow a rename. */
const formatName: Property = {
  read(value, context) {
    const name = value.type === "name" ? value.name : value.type === "string" && parseName(value.text);
    return name ? qualifiedName(context, resolve(context, fileFormat, { name })) : undefined;
  },
};

const formatGroup = group("FILE_FORMAT", { ...FORMAT_PROPERTIES, FORMAT_NAME: formatName });

const format: Property = {
  read(value, context) {
    if (value.type === "name" || value.type === "string") {
      const FORMAT_NAME = formatName.read(value, context);
      return FORMAT_NAME && { FORMAT_NAME };
    }
    const options = formatGroup.read(value, context) as Group | undefined;
    const other = options?.FORMAT_NAME && Object.keys(options).find((key) => key !== "FORMAT_NAME");
    if (other) throw invalidProperty(textOf(other), "FILE_FORMAT with FORMAT_NAME");
    if (options) checkFormat(options);
    return options;
  },
};

export const COPY_OPTIONS: Readonly<Record<string, Property>> = {
  ON_ERROR: {
    default: "ABORT_STATEMENT",
    read: ({ text: written }) => /^(CONTINUE|ABORT_STATEMENT|SKIP_FILE(_\d+%?)?)$/.exec(written.toUpperCase())?.[0],
  },
  SIZE_LIMIT: integer(),
  ENFORCE_LENGTH: flag(true),
  ...flags(false, "PURGE RETURN_FAILED_ONLY TRUNCATECOLUMNS FORCE"),
};

const ENCRYPTIONS = "SNOWFLAKE_FULL SNOWFLAKE_SSE AWS_CSE AWS_SSE_S3 AWS_SSE_KMS GCS_SSE_KMS AZURE_CSE NONE";

export const STAGE_PROPERTIES = {
  URL: text(undefined, (url) => /^(s3|s3gov|s3china|s3compat|gcs|azure):\/\/[^/]/i.test(url)),
  ENDPOINT: { ...text(), only: "CREATE" },
  AWS_ACCESS_POINT_ARN: text(),
  STORAGE_INTEGRATION: usable("STORAGE INTEGRATION"),
  CREDENTIALS: group("CREDENTIALS", {
    AWS_KEY_ID: text(),
    AWS_SECRET_KEY: writeOnly,
    AWS_TOKEN: writeOnly,
    AWS_ROLE: text(),
    AZURE_SAS_TOKEN: writeOnly,
  }),
  ENCRYPTION: group("ENCRYPTION", { TYPE: choice(ENCRYPTIONS.split(" ")), MASTER_KEY: writeOnly, KMS_KEY_ID: text() }),
  USE_PRIVATELINK_ENDPOINT: flag(false),
  DIRECTORY: {
    only: "CREATE",
    ...group("DIRECTORY", {
      ...flags(false, "ENABLE AUTO_REFRESH REFRESH_ON_CREATE"),
      AWS_SNS_TOPIC: text(),
      NOTIFICATION_INTEGRATION: usable("NOTIFICATION INTEGRATION"),
    }),
  },
  FILE_FORMAT: format,
  COPY_OPTIONS: group("COPY_OPTIONS", COPY_OPTIONS),
} satisfies Record<string, Property>;

export const groupOf = ({ properties }: CatalogObject, name: keyof typeof STAGE_PROPERTIES): Group =>
  (properties[name] ?? {}) as Group;

export type StorageService = "INTERNAL" | "S3" | "S3COMPAT" | "GCS" | "AZURE";

export function serviceOf(url: Json | undefined): StorageService {
  return (/^(S3COMPAT|S3|GCS|AZURE)/.exec(textOf(url).toUpperCase())?.[0] ?? "INTERNAL") as StorageService;
}
