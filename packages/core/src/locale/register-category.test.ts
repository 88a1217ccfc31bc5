import { expect, test } from "vitest";
import {
  availableLocales,
  findCategory,
  LC_ALL,
  localeconv,
  localeOrigin,
  newlocale,
  nl_langinfo,
  registerCategory,
  registerSource,
  setlocale,
} from "../index.ts";

const early = newlocale({ LANG: "de_DE", LC_SHOE: "en_GB.UTF-8" });
const earlyLconv = localeconv("C");

const shoe = registerCategory({
  name: "LC_SHOE",
  c: { size: 42, widths: [1, 2] },
  items: { SHOE_SIZE: "size", SHOE_WIDTHS: "widths", SHOE_LABEL: (data) => `size ${data.size}` },
  lconv: ["size"],
});
shoe.provide(({ territory }) => (territory === "GB" ? { size: 8, widths: [] } : undefined));

test("items are text, and a locale with no data has the C values", () => {
  expect(["SHOE_SIZE", "SHOE_WIDTHS", "SHOE_LABEL"].map((item) => nl_langinfo(item, "de_DE"))).toEqual([
    "42",
    "1;2",
    "size 42",
  ]);
  expect(nl_langinfo("SHOE_SIZE", "en_GB")).toBe("8");
  expect(["NONESUCH", "constructor", undefined].map((item) => nl_langinfo(item))).toEqual(["", "", ""]);
});

test("a category that registers late still heeds its variable, and joins localeconv", () => {
  expect([early.nameOf("LC_SHOE"), shoe.data(early).size]).toEqual(["en_GB.UTF-8", 8]);
  expect([earlyLconv, localeconv("C"), Object.isFrozen(localeconv())]).toEqual([{}, { size: 42 }, true]);
});

test("it has a place in mixture names", () => {
  setlocale("LC_SHOE", "en_GB");
  const saved = setlocale(LC_ALL);
  expect(saved).toMatch(/LC_IDENTIFICATION=C;LC_SHOE=en_GB$/);
  setlocale(LC_ALL, "C");
  expect(shoe.data(saved).size).toBe(8);
});

test.each([
  [{ name: "LC_SHOE" }, "registered already"],
  [{ name: "LC_ALL" }, "other than LC_ALL"],
  [{ name: "LC_HAT", items: { HAT: "size", SHOE_SIZE: "size" } }, "SHOE_SIZE belongs to LC_SHOE"],
  [{ name: "LC_HAT", items: { CODESET: "size" } }, "CODESET belongs to LC_CTYPE"],
  [{ name: "LC_HAT", lconv: ["size"] }, "size belongs to LC_SHOE"],
])("%j is refused whole", (definition, message) => {
  expect(() => registerCategory({ c: { size: 1 }, ...definition })).toThrow(message);
  expect([findCategory("LC_HAT"), nl_langinfo("HAT")]).toEqual([undefined, ""]);
});

test("derive computes once for locales that share their data", () => {
  const derived = shoe.derive((data) => [data.size]);
  expect(derived("de_DE")).toBe(derived("fr_FR"));
  expect(derived("en_GB")).toEqual([8]);
});

test("a package with a module for each locale names the missing import, until it comes", () => {
  const sock = registerCategory({ name: "LC_SOCK", c: { size: 1 }, localeModules: "sock/locales" });
  expect(() => sock.data("sr_RS.utf8@latin")).toThrow('import "sock/locales/sr_RS@latin"');
  sock.provide(() => ({ size: 2 }));
  expect([sock.data("sr_RS.utf8@latin").size, sock.data("C").size]).toEqual([2, 1]);
});

test("a source goes ahead of the bundled data, and leaves to it what it lacks", () => {
  const values = { size: 9, widths: [] };
  const locales = new Map([
    ["en_GB.utf8", { name: "en_GB.utf8", codeset: "UTF-8", read: () => undefined }],
    ["de_DE.utf8", { name: "de_DE.utf8", codeset: "UTF-8", read: () => ({ values }) }],
    ["shop", { name: "shop", codeset: "UTF-8", read: () => ({ copy: "en_GB" }) }],
  ]);
  const before = newlocale("de_DE.UTF-8");
  const remove = registerSource({
    name: "test",
    names: () => locales.keys(),
    find: (name) => locales.get(name),
  });
  expect(["en_GB.UTF-8", "de_DE.UTF-8", "shop", before].map((locale) => shoe.data(locale).size)).toEqual([
    8, 9, 8, 42,
  ]);
  expect(["en_GB.UTF-8", "de", "C"].map((name) => localeOrigin("LC_SHOE", name).source)).toEqual([
    "bundled",
    "test",
    "built-in",
  ]);
  expect(availableLocales()).toContain("shop");
  remove();
  expect([setlocale(LC_ALL, "shop"), shoe.data("de_DE.UTF-8").size]).toEqual([null, 42]);
});
