import { textOf } from "../../catalog/records";
import { invalidPropertyValue } from "../../errors";
import { description } from "../../results";
import type { Kind } from "../kind";
import { integer } from "../property";
import { propertyValue } from "../settings";

const properties = {
  PASSWORD_MIN_LENGTH: integer(14, 8, 256),
  PASSWORD_MAX_LENGTH: integer(256, 8, 256),
  PASSWORD_MIN_UPPER_CASE_CHARS: integer(1, 0, 256),
  PASSWORD_MIN_LOWER_CASE_CHARS: integer(1, 0, 256),
  PASSWORD_MIN_NUMERIC_CHARS: integer(1, 0, 256),
  PASSWORD_MIN_SPECIAL_CHARS: integer(0, 0, 256),
  PASSWORD_MIN_AGE_DAYS: integer(0, 0, 999),
  PASSWORD_MAX_AGE_DAYS: integer(90, 0, 999),
  PASSWORD_MAX_RETRIES: integer(5, 1, 10),
  PASSWORD_LOCKOUT_TIME_MINS: integer(15, 1, 999),
  PASSWORD_HISTORY: integer(5, 0, 24),
};

export const passwordPolicy: Kind = {
  name: "PASSWORD POLICY",
  plural: "PASSWORD POLICIES",
  scope: "SCHEMA",
  supports: ["RENAME"],
  properties,
  show: {
    columns: "created_on, name, database_name, schema_name, kind, owner, comment, owner_role_type, options",
    paged: true,
  },
  describe: (policy, { catalog }) =>
    description("property, value, default, description", [
      { property: "NAME", value: policy.name, default: "null" },
      { property: "OWNER", value: catalog.get(policy.ownerId)?.name, default: "null" },
      { property: "COMMENT", value: textOf(policy.properties.COMMENT ?? "null"), default: "null" },
      ...Object.entries(properties).map(([property, { default: fallback }]) => ({
        property,
        value: textOf(propertyValue(passwordPolicy, policy, property)),
        default: textOf(fallback),
      })),
    ]),
  validate(policy) {
    const value = (name: string): number => Number(propertyValue(passwordPolicy, policy, `PASSWORD_${name}`));
    if (value("MAX_LENGTH") < value("MIN_LENGTH") + value("MIN_UPPER_CASE_CHARS") + value("MIN_LOWER_CASE_CHARS")) {
      throw invalidPropertyValue(String(value("MAX_LENGTH")), "PASSWORD_MAX_LENGTH");
    }
  },
};
