import { completeKeywords, findCategory, nl_langinfo } from "@loc/core";
import { expect, test } from "vitest";
import * as bare from "./bare.ts";
import { time } from "./category.ts";

const march = (locale) => bare.strftime("%B", Date.UTC(2024, 2), { locale, timeZone: "UTC" });

test("a locale is there once it is imported, in all its codesets", async () => {
  expect(march("C")).toBe("March");
  expect(() => march("de_DE.UTF-8")).toThrow('import "@loc/time/locales/de_DE"');
  await import("./generated/locales/de_DE.ts");
  expect([march("de_DE.UTF-8"), march("de_DE")]).toEqual(["März", "März"]);
  expect(() => march("sr_RS@latin")).toThrow('import "@loc/time/locales/sr_RS@latin"');
  await import("./index.ts");
  expect([march("sr_RS@latin"), march("de_DE")]).toEqual(["mart", "März"]);
});

test("each constant is its own name, and an item", () => {
  const constants = Object.entries(bare).filter(([, value]) => typeof value === "string");
  expect(constants.map(([, value]) => value).sort()).toEqual(Object.keys(time.items).sort());
  expect(constants.filter(([name, value]) => name !== value)).toEqual([]);
  expect(nl_langinfo(bare.ALTMON_5, "C")).toBe("May");
});

const { abday, day, abmon, mon, am_pm, d_t_fmt, d_fmt } = time.c;
const complete = (changes) =>
  completeKeywords(
    findCategory("LC_TIME"),
    { abday, day, abmon, mon, am_pm, d_t_fmt, d_fmt, t_fmt: "%R", ...changes },
    (problem) => {
      throw new Error(problem);
    },
  );

test("a source gets localedef's defaults", () => {
  expect(complete({})).toMatchObject({
    t_fmt_ampm: "%I:%M:%S %p",
    week: [7, 19971130, 7],
    alt_mon: mon,
    era: [],
  });
  expect(complete({ am_pm: ["", ""] }).t_fmt_ampm).toBe("%R");
});

test.each([
  { day: ["Sunday"] },
  { era: ["+:1:2019/13/01:+*:N:%Ey"] },
  { era: ["+:1:2019/04/31:+*:N:%Ey"] },
  { era: ["+:1:2019/05/01:+*:N:"] },
  { week: [7, 19971130, 8] },
  { first_weekday: 8 },
])("a source may not have %j", (changes) => expect(() => complete(changes)).toThrow(Object.keys(changes)[0]));
