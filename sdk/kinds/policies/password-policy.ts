import { defineObject, inSchema } from "../../objects/definition";
import { comment, type Property, setting } from "../../objects/property";
import { integer } from "../../objects/value-types";

/** Limits are reset by SET, so that all change in one statement: Snowflake checks them against each other after each. */
function limit(key: string, [min, max]: [number, number], usual: number, description: string): Property<number> {
  return setting(`PASSWORD_${key}`, integer(min, max), {
    description,
    default: usual,
    described: true,
    resetBySetting: true,
  });
}

const properties = {
  minLength: limit("MIN_LENGTH", [8, 256], 14, "The fewest characters in a password."),
  maxLength: limit("MAX_LENGTH", [8, 256], 256, "The most characters in a password."),
  minUpperCaseChars: limit("MIN_UPPER_CASE_CHARS", [0, 256], 1, "The fewest upper-case letters."),
  minLowerCaseChars: limit("MIN_LOWER_CASE_CHARS", [0, 256], 1, "The fewest lower-case letters."),
  minNumericChars: limit("MIN_NUMERIC_CHARS", [0, 256], 1, "The fewest digits."),
  minSpecialChars: limit("MIN_SPECIAL_CHARS", [0, 256], 0, "The fewest special characters."),
  minAgeDays: limit("MIN_AGE_DAYS", [0, 999], 0, "How many days must pass before a new password can be changed."),
  maxAgeDays: limit("MAX_AGE_DAYS", [0, 999], 90, "After how many days a password expires; 0 is never."),
  maxRetries: limit("MAX_RETRIES", [1, 10], 5, "How many wrong passwords lock the user."),
  lockoutTimeMins: limit("LOCKOUT_TIME_MINS", [1, 999], 15, "How many minutes the user stays locked."),
  history: limit("HISTORY", [0, 24], 5, "How many earlier passwords cannot be used again."),
  comment,
};

const LENGTH_PARTS = ["minLength", "minUpperCaseChars", "minLowerCaseChars"] as const;

export const passwordPolicy = defineObject({
  kind: "PASSWORD POLICY",
  plural: "PASSWORD POLICIES",
  scope: inSchema,
  supports: ["rename", "move", "paging"],
  properties,
  rules(draft, isHole) {
    const valueOf = (name: (typeof LENGTH_PARTS)[number] | "maxLength"): number =>
      draft[name] ?? properties[name].default ?? 0;
    const needed = LENGTH_PARTS.reduce((sum, name) => sum + valueOf(name), 0);
    if (LENGTH_PARTS.some(isHole) || valueOf("maxLength") >= needed) return [];
    return [
      { path: ["maxLength"], message: `This must be at least ${needed}, the sum of \`${LENGTH_PARTS.join("`, `")}\`.` },
    ];
  },
});
