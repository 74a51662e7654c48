import { canonicalDataType, classifyTypeChange, DataTypeError, parseDataType, printDataType } from "../../sdk";
import { useAccount } from "../support/account";

const account = useAccount(["CREATE DATABASE d"]);

const SPELLINGS = {
  "NUMBER(38,0)": ["NUMERIC", "int", "Number", "dec(38)", "BYTEINT", "decimal ( 38 , 0 )"],
  "NUMBER(10,2)": ["numeric(10,2)"],
  FLOAT: ["double  precision", "REAL", "float4"],
  "DECFLOAT(38)": ["decfloat"],
  "VARCHAR(16777216)": ["STRING", "text", "nchar varying"],
  "VARCHAR(1)": ["CHAR", "character"],
  "VARCHAR(3)": ["char(3)", "nvarchar2(3)"],
  "BINARY(8388608)": ["varbinary"],
  "TIME(9)": ["time"],
  "TIMESTAMP_NTZ(9)": ["TIMESTAMP_NTZ", "datetime", "timestamp", "timestamp without time zone"],
  "TIMESTAMP_LTZ(3)": ["timestampltz(3)"],
  "TIMESTAMP_TZ(9)": ["timestamp with time zone"],
  "VECTOR(INT, 16)": ["vector(integer,16)"],
  VARIANT: ["variant"],
};

test("the canonical form is what the account prints for each spelling, and for what is sent in its place", async () => {
  for (const [canonical, spellings] of Object.entries(SPELLINGS)) {
    for (const spelling of spellings) {
      const type = parseDataType(spelling);
      expect(canonicalDataType(type)).toBe(canonical);
      await account.execute(`CREATE OR REPLACE TABLE t (a ${spelling}, b ${printDataType(type)})`);
      expect((await account.execute("DESCRIBE TABLE t")).map((row) => row.type)).toEqual([canonical, canonical]);
    }
  }
});

test.each([
  ["BOOL", "none of NUMBER"],
  ["NUMBER()", "precision"],
  ["NUMBER(39)", "from 1 to 38"],
  ["NUMBER(5,6)", "scale"],
  ["INT(5)", "no size"],
  ["VARCHAR(36, 5)", "at most 1 size"],
  ["VARCHAR(134217729)", "length"],
  ["DOUBLE(1)", "no size"],
  ["VECTOR(INT)", "VECTOR(INT, n)"],
  ["VECTOR(NUMBER, 3)", "VECTOR(INT, n)"],
  ["INT); DROP TABLE t", "nothing else"],
  ["", "nothing else"],
])("%s is refused", (text, reason) => {
  expect(() => parseDataType(text)).toThrow(DataTypeError);
  expect(() => parseDataType(text)).toThrow(reason);
});

test.each([
  ["INT", "NUMERIC", "same"],
  ["VARCHAR(134217728)", "STRING", "same"],
  ["VARCHAR(3)", "VARCHAR(4)", "allowed"],
  ["VARCHAR(3)", "TEXT", "allowed"],
  ["TEXT", "VARCHAR(134217728)", "allowed"],
  ["NUMBER(5,2)", "NUMBER(6,2)", "allowed"],
  ["NUMBER(6,2)", "NUMBER(5,2)", "ifValuesFit"],
  ["VARCHAR(4)", "VARCHAR(3)", "refused"],
  ["NUMBER(5,2)", "NUMBER(6,3)", "refused"],
  ["BINARY(4)", "BINARY(8)", "refused"],
  ["TIME(3)", "TIME(6)", "refused"],
  ["VARCHAR(3)", "DATE", "refused"],
  ["INT", "FLOAT", "refused"],
])("%s to %s is %s", async (from, to, verdict) => {
  expect(classifyTypeChange(parseDataType(from), parseDataType(to)).verdict).toBe(verdict);
  if (verdict === "same") return;
  await account.execute(`CREATE TABLE t (a ${from})`);
  const isAccepted = await account
    .execute(`ALTER TABLE t ALTER COLUMN a SET DATA TYPE ${to}`)
    .then(Boolean, () => false);
  expect(isAccepted).toBe(verdict !== "refused");
});
