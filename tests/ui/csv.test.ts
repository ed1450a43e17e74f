import { expect, test } from "vitest";
import { toCsv } from "@/lib/csv";

test("rows end in CRLF, and null is an empty cell", () => {
  expect(
    toCsv([
      ["a", 1, null],
      ["专业版", 2.5, "c"],
    ]),
  ).toBe("a,1,\r\n专业版,2.5,c\r\n");
});

test("separators, quotes and line breaks stay inside their cell", () => {
  expect(toCsv([["a,b", 'say "hi"', "one\ntwo", "a;=1"]])).toBe('"a,b","say ""hi""","one\ntwo","a;=1"\r\n');
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "  =1", "＝1", "\t1", "\r=1"])(
  "the text %j cannot run as a formula",
  (text) => {
    expect(toCsv([[text]])).toMatch(/^"?'/);
  },
);

test("a negative number stays a number", () => {
  expect(toCsv([[-12.4]])).toBe("-12.4\r\n");
});
