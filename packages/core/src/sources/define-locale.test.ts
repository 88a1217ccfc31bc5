import { expect, test } from "vitest";
import {
  availableLocales,
  CODESET,
  defineLocale,
  LC_ALL,
  localeOrigin,
  newlocale,
  nl_langinfo,
  registerCategory,
  setlocale,
} from "../index.ts";

const keywords = { size: { type: "integer", range: [1, 99] } };
const shoe = registerCategory({ name: "LC_SHOE", c: { size: 42 }, keywords });
shoe.provide(({ territory }) => (territory === "GB" ? { size: 8 } : undefined));
registerCategory({ name: "LC_TABLE", c: {} });

const definition = (categories: unknown, rest = {}) => ({
  format: "loc-locale",
  version: 1,
  codeset: "UTF-8",
  categories,
  ...rest,
});
const sized = (size: unknown) => definition({ LC_SHOE: { values: { size } } });
const copying = (copy: string) => definition({ LC_SHOE: { copy } });

test("a private locale is a locale like any other", () => {
  defineLocale("shop_GB", sized(9));
  expect(["shop_GB", "shop_GB.utf8", "shop_GB@sale"].map((name) => shoe.data(name).size)).toEqual([9, 9, 9]);
  expect([nl_langinfo(CODESET, "shop_GB"), localeOrigin("LC_SHOE", "shop_GB").source]).toEqual([
    "UTF-8",
    "private",
  ]);
  expect([availableLocales().includes("shop_GB"), setlocale(LC_ALL, "shop_GB.ISO-8859-1")]).toEqual([
    true,
    null,
  ]);
});

test("it hides a bundled locale whole, and can copy from the one that it hides", () => {
  defineLocale("cy_GB.UTF-8", definition({}));
  defineLocale("gd_GB.UTF-8", copying("gd_GB.UTF-8"));
  expect([shoe.data("cy_GB.utf8").size, shoe.data("gd_GB.utf8").size]).toEqual([42, 8]);
});

test("neither a new definition nor a change to the old one alters a Locale", () => {
  const first = sized(1);
  defineLocale("again", first);
  const locale = newlocale("again");
  first.categories.LC_SHOE.values.size = 3;
  defineLocale("again", sized(2));
  expect([shoe.data(locale).size, shoe.data("again").size]).toEqual([1, 2]);
});

test("a category that is not loaded yet is checked at its first use", () => {
  defineLocale("early", definition({ LC_SOCK: { values: { size: 5 } }, LC_BOOT: { values: { size: 0 } } }));
  const [sock, boot] = ["LC_SOCK", "LC_BOOT"].map((name) =>
    registerCategory({ name, c: { size: 1 }, keywords }),
  );
  expect(sock.data("early").size).toBe(5);
  expect(() => boot.data("early")).toThrow('"early": size in LC_BOOT must be from 1 to 99');
});

test("a cycle of copies is an error", () => {
  defineLocale("hen", sized(1));
  defineLocale("egg", copying("hen"));
  defineLocale("hen", copying("egg"));
  expect(() => shoe.data("hen")).toThrow("LC_SHOE is copied without end: hen, egg");
});

test.each([
  [null, "Pass what compileLocale"],
  [JSON.stringify(sized(1)), "parsed as JSON"],
  [definition({}, { version: 3 }), "format version 3, and this @loc/core reads versions 1 and 2"],
  [definition({}, { codeset: "EBCDIC" }), '"EBCDIC" is not a codeset'],
  [definition([]), 'no "categories"'],
  [definition(JSON.parse('{"__proto__":{"copy":"C"}}')), "not the name of a category"],
  [definition({ LC_SHOE: { copy: "C", values: {} } }), 'either "values" or "copy"'],
  [definition({ LC_TABLE: { values: {} } }), 'LC_TABLE can only be a "copy"'],
  [sized("9"), "size in LC_SHOE must be an integer"],
  [copying("en_UK"), "Did you mean en_GB.UTF-8"],
])("%j is refused, and changes nothing", (bad, message) => {
  defineLocale("kept", sized(7));
  expect(() => defineLocale("kept", bad)).toThrow(message);
  expect(shoe.data("kept").size).toBe(7);
});

test.each(["", "C", "POSIX", "german", "../a", "a;b", "a".repeat(256), "shop.ISO-8859-1", 5])(
  "%j cannot be its name",
  (name) => expect(() => defineLocale(name, sized(1))).toThrow(expect.objectContaining({ code: "EINVAL" })),
);

test("rules are checked at once, and built once, at their first use", () => {
  let builds = 0;
  const knot = registerCategory({
    name: "LC_KNOT",
    c: { turns: 0 },
    readRules: (rules, { fail }) =>
      Array.isArray(rules) ? () => (builds++, { turns: rules.length }) : fail("the knots are no list"),
  });
  const ruled = (rules, version = 2) => definition({ LC_KNOT: { rules } }, { version });
  const rules = [1, 2];
  defineLocale("tied", ruled(rules));
  rules.pop();
  expect([builds, knot.data("tied").turns, knot.data("tied.utf8").turns, builds]).toEqual([0, 2, 2, 1]);
  expect(() => defineLocale("tied", ruled(5))).toThrow('"tied": the knots are no list');
  expect(() => defineLocale("tied", ruled([], 1))).toThrow('either "values" or "copy"');
  expect(() => defineLocale("tied", ruled([1n]))).toThrow("not plain JSON");
});
