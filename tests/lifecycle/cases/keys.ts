import {
  AWKWARD_TEXT,
  CREATE_SCHEMAS,
  IN_SCHEMA,
  type LifecycleCase,
  OTHER_SCHEMA,
  SCHEMA_SQL,
} from "../lifecycle-case";

const [CHILD, PARENT, OTHER] = ["child", "parent|1", "other"].map((name) => `${SCHEMA_SQL}."${name}"`);
const setUp = [
  ...CREATE_SCHEMAS,
  `CREATE TABLE ${CHILD} ("a" INT, "b" INT)`,
  `CREATE TABLE ${OTHER} ("a" INT, "b" INT)`,
  `CREATE TABLE ${PARENT} ("x" INT, "y" INT, CONSTRAINT pk PRIMARY KEY ("x"), CONSTRAINT pair UNIQUE ("y", "x"))`,
];
const renames = [{ name: "renamed" }, { table: OTHER }];

export const keyCases: LifecycleCase[] = [
  {
    resource: "Sequence",
    setUp: CREATE_SCHEMAS,
    inputs: { ...IN_SCHEMA, name: "ids" },
    changes: [{ start: 100 }, { increment: -5, comment: AWKWARD_TEXT }, { ordering: "order" }],
    unseenChanges: [{ allowDataLoss: true }],
    renames: [{ name: "numbers" }, { schema: OTHER_SCHEMA }],
    drift: [[{ ordering: "ORDER" }, `ALTER SEQUENCE ${SCHEMA_SQL}."ids" SET NOORDER`]],
    witness: (name) => [`DESCRIBE SEQUENCE ${name}`],
  },
  {
    resource: "TableConstraint",
    variant: "unique",
    setUp,
    inputs: { table: CHILD, name: "one|key", type: "UNIQUE", columns: ["a"] },
    changes: [{ columns: ["b", "a"] }, { rely: true }, { comment: AWKWARD_TEXT }],
    unseenChanges: [{ enforced: true, deferrable: false, initially: "IMMEDIATE", enable: false, validate: false }],
    renames,
    drift: [
      [{}, `ALTER TABLE ${CHILD} ALTER CONSTRAINT "one|key" RELY`],
      [{}, `ALTER TABLE ${CHILD} DROP UNIQUE ("a")`],
    ],
    witness: (table) => [`SHOW UNIQUE KEYS IN TABLE ${table}`],
  },
  {
    resource: "TableConstraint",
    variant: "foreign key",
    setUp,
    inputs: {
      table: CHILD,
      name: "fk",
      type: "foreign key",
      columns: ["a"],
      references: { table: PARENT, columns: ["x"] },
    },
    changes: [{ columns: ["b", "a"], references: { table: PARENT, columns: ["y", "x"] }, comment: "both", rely: true }],
    unseenChanges: [{ match: "SIMPLE", onUpdate: "NO ACTION", onDelete: "NO ACTION" }],
    renames,
    drift: [[{}, `ALTER TABLE ${CHILD} DROP FOREIGN KEY ("a")`]],
    witness: (table) => [`SHOW IMPORTED KEYS IN TABLE ${table}`],
  },
];
