import fc from "fast-check";
import {
  AccountIdentifier,
  AccountObjectIdentifier,
  DatabaseObjectIdentifier,
  ExternalObjectIdentifier,
  IdentifierError,
  InstanceRoleIdentifier,
  parseName,
  SchemaObjectIdentifier,
  SchemaObjectIdentifierWithArguments as Routine,
  spellName,
  splitCompositeId,
  TableColumnIdentifier,
} from "../../sdk";
import { awkwardName, SEEDED } from "../support/arbitraries";

const argumentTypes = fc.array(
  fc.constantFrom("NUMBER", "VARCHAR", "TIMESTAMP_TZ", "VECTOR(INT, 3)", "TABLE(DATE, FLOAT)"),
);
const kinds = [
  AccountObjectIdentifier,
  DatabaseObjectIdentifier,
  SchemaObjectIdentifier,
  TableColumnIdentifier,
  AccountIdentifier,
  ExternalObjectIdentifier,
  InstanceRoleIdentifier,
];

describe("printing and then parsing is the identity", () => {
  test.each(kinds.map((kind) => [kind.name, kind] as const))("%s", (_, kind) => {
    const parts = fc.array(awkwardName, { minLength: kind.length, maxLength: kind.length });
    fc.assert(
      fc.property(parts, (names) => {
        const id = new kind(...names);
        const parsed = kind.parse(id.fullyQualifiedName);
        expect(parsed.parts).toEqual(names);
        expect(parsed.equals(id)).toBe(true);
        expect(splitCompositeId(`${id}|x|${id}`)).toEqual([`${id}`, "x", `${id}`]);
      }),
      SEEDED,
    );
  });

  test("for a routine", () => {
    fc.assert(
      fc.property(awkwardName, awkwardName, awkwardName, argumentTypes, (database, schema, name, types) => {
        const parsed = Routine.parse(new Routine(database, schema, name, types).fullyQualifiedName);
        expect(parsed).toMatchObject({ database, schema, name, argumentTypes: types });
      }),
      SEEDED,
    );
  });

  test("for a field that holds one part", () => {
    fc.assert(
      fc.property(awkwardName, (name) => parseName(spellName(name)) === name),
      SEEDED,
    );
  });
});

test("any text either parses or gives an IdentifierError", () => {
  fc.assert(
    fc.property(fc.array(awkwardName, { maxLength: 4 }), fc.constantFrom(...kinds, Routine), (parts, kind) => {
      try {
        kind.parse(parts.join("."));
      } catch (error) {
        expect(error).toBeInstanceOf(IdentifierError);
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test.each([
  ["a.b", "a.b"],
  ["a|b", "a|b"],
  ["f(x)", "f(x)"],
  ['say "hi"', 'say "hi"'],
  ['"a.b"', "a.b"],
  ['"say ""hi"""', 'say "hi"'],
  ['"a"."b"', '"a"."b"'],
  ['""', '""'],
])("the one-part field %s names %s", (text, name) => {
  expect(parseName(text)).toBe(name);
});

test("bare parts keep their case, and quoting alone is no difference", () => {
  const id = SchemaObjectIdentifier.parse('db.My Schema."T"');
  expect(id.fullyQualifiedName).toBe('"db"."My Schema"."T"');
  expect(id.equals(SchemaObjectIdentifier.parse('"db"."My Schema".T'))).toBe(true);
  expect(id.equals(SchemaObjectIdentifier.parse("DB.My Schema.T"))).toBe(false);
  expect(id.equals(ExternalObjectIdentifier.parse("db.My Schema.T"))).toBe(false);
});

test.each([
  ["DB.SC.F(FLOAT)", '"DB"."SC"."F"(FLOAT)'],
  ['DB.SC."F(RADIUS FLOAT):FLOAT"', '"DB"."SC"."F"(FLOAT)'],
  ['DB.SC."F():VARCHAR(16777216)"', '"DB"."SC"."F"()'],
  ['"db".SC."f(x):y(A VECTOR(INT, 3), B NUMBER):TABLE(C NUMBER(38,0))"', '"db"."SC"."f(x):y"(VECTOR(INT, 3), NUMBER)'],
  [
    "DB.SC.F(int, string(5), double precision, x timestamp with time zone)",
    '"DB"."SC"."F"(NUMBER, VARCHAR, FLOAT, TIMESTAMP_TZ)',
  ],
  ["DB.SC.F(DEFAULT VARCHAR, DATE DATE)", '"DB"."SC"."F"(VARCHAR, DATE)'],
])("the signature %s is %s", (text, printed) => {
  expect(Routine.parse(text).fullyQualifiedName).toBe(printed);
});

test.each([
  [SchemaObjectIdentifier, "db.s", 5, "the name is missing", "<database>.<schema>.<name>"],
  [SchemaObjectIdentifier, "db..t", 4, "the schema is missing", "<database>.<schema>.<name>"],
  [DatabaseObjectIdentifier, "a.b.c", 4, "too many parts", "<database>.<name>"],
  [DatabaseObjectIdentifier, 'a."b', 3, "never closed", "<database>.<name>"],
  [DatabaseObjectIdentifier, 'a.b"c', 4, `unexpected '"'`, "<database>.<name>"],
  [DatabaseObjectIdentifier, "a. b", 3, "space", "<database>.<name>"],
  [AccountObjectIdentifier, '""', 1, "empty", "<name>"],
  [AccountObjectIdentifier, "x".repeat(256), 1, "longer than 255", "<name>"],
  [AccountIdentifier, "xy12345", 1, "locator", "<organization>.<account>"],
  [AccountIdentifier, "xy12345.eu-west-1.aws", 1, "locator", "<organization>.<account>"],
  [InstanceRoleIdentifier, "d.s.i", 6, "the role is missing", "<instance>!<role>"],
  [Routine, "d.s.f", 6, "argument types are missing", "(<type>"],
  [Routine, "d.s.f(NUMBR)", 7, "Invalid data type 'NUMBR'", "(<type>"],
])("error %#: gives the value, the position, the cause and the expected form", (kind, value, position, cause, form) => {
  const attempt = () => kind.parse(value);
  expect(attempt).toThrow(`'${value}' at position ${position}: `);
  expect(attempt).toThrow(cause);
  expect(attempt).toThrow(form);
});
