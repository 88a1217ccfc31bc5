import { defineLocale, LocaleError } from "@loc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collate } from "../category.ts";
import { loadLocale, sortKey, strcoll } from "../lazy.ts";
import STORED from "./fixtures/version-2.json";

// Users store definitions and keys, so neither the fixture nor these keys ever change. The keys are those of the
// tables that glibc's `localedef` made of the same sources.
const KEYS = [
  ["office", "za-ch", "110f1e1e01050105013b3a0f3c0201"],
  ["office", "Ää中😀", "0f0f433b870131320c31320c013305016e253c27ff231be501"],
  ["whole", "za-ch", "1b021c011d0202031c01"],
  ["whole", "Ää中😀", "021b01020202020202021d03020201"],
  ["unchanged", "あa", "6203344401"],
];

const rulesOf = (name) => STORED[name].categories.LC_COLLATE.rules;
const withRules = (rules, codeset = "UTF-8") => ({
  ...STORED.whole,
  codeset,
  categories: { LC_COLLATE: { rules } },
});

/** Rules with the right checksum, whatever they hold. */
function sealed({ base, columns }) {
  const units = `${base} ${columns}`.split("").map((unit) => BigInt(unit.charCodeAt(0)));
  return { base, columns, check: Number(units.reduce((sum, unit) => (sum * 65599n + unit) % 2n ** 32n)) };
}

test("names the import of a base that is not loaded, at first use", () => {
  defineLocale("early", withRules(sealed({ base: "ko_KR" })));
  expect(() => strcoll("a", "b", "early")).toThrow('import "@loc/collate/locales/ko_KR"');
});

test.each(KEYS)("the stored order %s gives %s the key %s", async (name, text, key) => {
  defineLocale(name, STORED[name]);
  await loadLocale(name);
  expect(Buffer.from(sortKey(text, name)).toString("hex")).toBe(key);
});

test("equal orders share their table, and a legacy codeset counts an undefined character once", () => {
  defineLocale("one", STORED.whole);
  defineLocale("two", STORED.whole);
  defineLocale("legacy", withRules(rulesOf("whole"), "ISO-8859-1"));
  expect(collate.data("one")).toBe(collate.data("two"));
  expect([strcoll("é", "X", "one"), strcoll("é", "X", "legacy")]).toEqual([1, 0]);
});

test.each([
  null,
  "text",
  [],
  { ...rulesOf("office"), check: 1 },
  { ...rulesOf("office"), base: "de_DE" },
  { ...rulesOf("office"), columns: rulesOf("office").columns.slice(1) },
  { ...rulesOf("office"), columns: [rulesOf("office").columns] },
  { ...rulesOf("office"), later: true },
  sealed({ base: "xx_XX" }),
  sealed({}),
])("defineLocale refuses the rules %#", (rules) =>
  expect(() => defineLocale("bad", withRules(rules))).toThrow("the rules of LC_COLLATE are damaged"),
);

test("a table that is wrong despite its checksum is refused, or is a consistent order", async () => {
  await loadLocale("en_US.UTF-8");
  const digits = fc.string({ unit: fc.constantFrom(..." ()*+,-.8RS~"), maxLength: 6 });
  const word = fc.string({ unit: fc.constantFrom(..."-achzäé"), maxLength: 4 });
  const outcomes = new Set();
  const edit = fc.tuple(fc.constantFrom("whole", "whole", "office"), fc.nat(), fc.nat(2), digits);
  const property = fc.property(edit, word, word, ([name, place, removed, added], a, b) => {
    const { base, columns } = rulesOf(name);
    const at = place % columns.length;
    const rules = sealed({ base, columns: columns.slice(0, at) + added + columns.slice(at + removed) });
    defineLocale("changed", withRules(rules));
    try {
      collate.data("changed");
    } catch (error) {
      outcomes.add("refused");
      return void expect(error).toBeInstanceOf(LocaleError);
    }
    outcomes.add("read");
    expect(Buffer.compare(sortKey(a, "changed"), sortKey(b, "changed"))).toBe(strcoll(a, b, "changed"));
  });
  fc.assert(property, { numRuns: 300 });
  expect(outcomes.size).toBe(2);
});
