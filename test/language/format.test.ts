import { expect, test } from "vitest";
import { formatDay, formatNames, jalaliDate, localDigits } from "../../src/language/format.js";
import { cleanText, foldText } from "../../src/language/text.js";

test("a day is named in each language's own calendar and order", () => {
  expect(formatDay("2026-11-02", "fa").phrase).toBe("دوشنبه ۱۱ آبان");
  expect(formatDay("2026-11-02", "en").phrase).toBe("Monday 2 November");
});

test.each([
  ["2026-11-02", "1405/08/11"],
  ["2026-10-22", "1405/07/30"],
  ["2025-03-20", "1403/12/30"],
  ["2025-03-21", "1404/01/01"],
])("%s is %s in the Jalali calendar", (date, jalali) => {
  expect(jalaliDate(date)).toBe(jalali);
});

test("times and Latin names keep their order in Persian", () => {
  expect(localDigits("05:30", "fa")).toBe("۰۵:۳۰");
  expect(localDigits("05:30", "en")).toBe("05:30");
  expect(formatNames(["علی", "Sara 2"], "fa").phrase).toBe("علی، \u2068Sara 2\u2069");
});

test("stored text has one ی and ک, its half-spaces and nothing else invisible", () => {
  expect(cleanText("\ufeff\u202e علي\u200c\u200cاكبر \u200c\t نوري\u0000\u200f ")).toBe("علی\u200cاکبر نوری");
});

test("compared text loses its gaps, except between digits", () => {
  expect(foldText("Ali  Reza ۱ ۲")).toBe("alireza1 2");
});
