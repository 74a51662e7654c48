import {
  AWKWARD_TEXT,
  CREATE_SCHEMAS,
  IN_SCHEMA,
  type LifecycleCase,
  OTHER_SCHEMA,
  SCHEMA_SQL,
} from "../lifecycle-case";

export const policyCases: LifecycleCase[] = [
  {
    resource: "PasswordPolicy",
    setUp: CREATE_SCHEMAS,
    inputs: { ...IN_SCHEMA, name: "strict" },
    changes: [
      { minLength: 20 },
      { minLength: 8, maxLength: 10 },
      { minUpperCaseChars: 2 },
      { minLowerCaseChars: 0 },
      { minNumericChars: 3 },
      { minSpecialChars: 1 },
      { minAgeDays: 1 },
      { maxAgeDays: 0 },
      { maxRetries: 10 },
      { lockoutTimeMins: 60 },
      { history: 0 },
      { comment: AWKWARD_TEXT },
    ],
    renames: [{ name: "stricter" }, { schema: OTHER_SCHEMA }],
    drift: [[{ minLength: 20 }, `ALTER PASSWORD POLICY ${SCHEMA_SQL}."strict" SET PASSWORD_HISTORY = 1`]],
    witness: (name) => [`DESCRIBE PASSWORD POLICY ${name}`],
  },
];
