import type { CatalogObject } from "../../catalog/records";
import { invalidPropertyValue, SqlError } from "../../errors";
import { integer } from "../property";
import { propertyValue } from "../settings";
import { userPolicy } from "./user-policy";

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

const COUNTED = {
  MIN_LENGTH: /./gsu,
  MIN_UPPER_CASE_CHARS: /\p{Lu}/gu,
  MIN_LOWER_CASE_CHARS: /\p{Ll}/gu,
  MIN_NUMERIC_CHARS: /\d/g,
  MIN_SPECIAL_CHARS: /[^\p{L}\d]/gu,
};

export const passwordPolicy = userPolicy("PASSWORD", {
  properties,
  validate(policy) {
    const value = (name: string): number => limitOf(policy, name);
    if (value("MAX_LENGTH") < value("MIN_LENGTH") + value("MIN_UPPER_CASE_CHARS") + value("MIN_LOWER_CASE_CHARS")) {
      throw invalidPropertyValue(String(value("MAX_LENGTH")), "PASSWORD_MAX_LENGTH");
    }
  },
});

/** Holds a new password to a policy's length and kinds of character. */
export function checkPassword(policy: CatalogObject, password: string): void {
  const [broken] =
    [...password].length > limitOf(policy, "MAX_LENGTH")
      ? ["MAX_LENGTH"]
      : (Object.entries(COUNTED).find(
          ([name, pattern]) => (password.match(pattern)?.length ?? 0) < limitOf(policy, name),
        ) ?? []);
  if (!broken) return;
  const message = `SQL execution error:\nNew password rejected by current password policy. Reason: '${broken}'`;
  throw new SqlError("003002", "28P01", message);
}

function limitOf(policy: CatalogObject, name: string): number {
  return Number(propertyValue(passwordPolicy, policy, `PASSWORD_${name}`));
}
