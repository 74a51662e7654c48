import { group, list, statementText } from "../../../sdk/sql/clause";
import { render } from "../../../sdk/sql/render";
import { checkStatement, sameCode, sameStatement } from "../../../sdk/sql/statement-text";

test.each([
  ["select 1", "\uFEFF\r\n select 1 ;\r\n"],
  ["select a, -- it's\n  b /* x\ny */ from t", "select a, -- it's\r\n\tb /* x\r\ny */ from t;"],
  ["select 1 -- done", "select 1 ; -- done\r\n"],
  ["never 'closed\n", "never 'closed\r\n"],
])("%j is the same SQL as %j", (a, b) => expect(sameStatement(a, b)).toBe(true));

test.each([
  ["select 'a b'", "select 'a  b'"],
  ["select 'a'", "select 'A'"],
  ["select 'a\nb'", "select 'a\r\nb'"],
  ["select $$a\nb$$", "select $$a\r\nb$$"],
  ['select "a b"', 'select "a  b"'],
  ["select 1 -- a\n+ 1", "select 1 -- a + 1"],
  ["select 1 -- old", "select 1 -- new"],
])("%j differs from %j", (a, b) => expect(sameStatement(a, b)).toBe(false));

test("code that is not SQL ignores line endings, but not indentation", () => {
  expect(sameCode("\uFEFFdef f():\r\n  return 1 # it's\r\n", "def f():\n  return 1 # it's")).toBe(true);
  expect(sameCode("if a:\n  b\n  c", "if a:\n  b\nc")).toBe(false);
});

test.each([
  "select ';' /* ; */, $$;$$",
  "begin transaction",
  "BEGIN insert into t select case when a then 1 end, b as end from u; END",
  "declare x int; begin if (x) then begin return 1; end; end if; case x when 1 then return 2; end; end",
  "begin begin transaction; for i in 1 to 2 do commit; end for; exception when other then raise; end",
  "declare p procedure() returns int as begin return 1; end; begin call p(); end",
])("%j is one statement", (sql) => expect(checkStatement(`\uFEFF${sql};\r\n`)).toBe(sql));

test.each([
  ["select 1; drop table t", /another follows the semicolon at position 9/],
  ["begin; drop table t; end", /another follows/],
  ["begin return 1; end; drop table t", /another follows/],
  ["begin return 1; end; begin return 2; end", /another follows/],
  ["begin return 1;", /has no END/],
  ["select 1) or (true", /closes nothing/],
  ["select 1 /* open", /never closed/],
  [" ; -- nothing", /found none/],
])("%j is refused", (sql, message) => expect(() => checkStatement(sql)).toThrow(message));

test("a trailing line comment does not swallow what follows", () => {
  const statement = group("EXISTS", list([statementText("select 1; -- why")]), "THEN");
  expect(render(statement)).toBe("EXISTS (select 1 -- why\n) THEN");
});
