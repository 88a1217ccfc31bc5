import { newlocale } from "@loc/core";
import { expect, test } from "vitest";
import { createCollator, sortByLocale } from "./index.ts";

test("it gives a new array, and leaves the old one", () => {
  const words = Object.freeze(["b", "B", "a"]);
  expect(sortByLocale(words)).toEqual(["B", "a", "b"]);
  expect(sortByLocale([])).toEqual([]);
});

test("key is called once for each item, with the item alone", () => {
  const calls: unknown[][] = [];
  const key = (...args: [number]) => (calls.push(args), String(args[0]));
  expect(sortByLocale([9, 10, 1], { key })).toEqual([1, 10, 9]);
  expect(calls).toEqual([[9], [10], [1]]);
});

test("key may itself sort", () => {
  const key = (word: string) => sortByLocale([...word], { locale: "en_US.UTF-8" }).join("");
  expect(sortByLocale(["cb", "za"], { locale: "en_US.UTF-8", key })).toEqual(["za", "cb"]);
});

test("texts that share more than the radix sort looks at", () => {
  const texts = Array.from({ length: 500 }, (_, i) => `${"é".repeat(300)}${1000 + i}`);
  for (const locale of ["C", "de_DE.UTF-8"])
    expect(sortByLocale(texts.toReversed(), { locale })).toEqual(texts);
});

test("Hangul ties in en_US, so only ties by bytes move a cursor on, as in PostgreSQL", () => {
  const locale = "en_US.UTF-8";
  expect([createCollator(locale)("글", "한"), createCollator(locale, { ties: "bytes" })("글", "한")]).toEqual(
    [0, -1],
  );
  expect(sortByLocale(["b", "한", "A", "글"], { locale, ties: "bytes" })).toEqual(["글", "한", "A", "b"]);
});

test.each([
  [() => sortByLocale([], { ties: "byte" as never }), 'Pass "bytes" as "ties"'],
  [() => createCollator("C", { ties: true as never }), 'Pass "bytes" as "ties"'],
  [() => createCollator("C", "bytes" as never), "Pass options in a plain object"],
  [() => sortByLocale("abc" as never), "Pass an array"],
  [() => sortByLocale(["a"], "de_DE.UTF-8" as never), "Pass options in a plain object"],
  [() => sortByLocale(["a"], newlocale("C") as never), "Pass options in a plain object"],
  [() => sortByLocale(["a"], { key: "name" as never }), 'Pass a function as "key"'],
  [() => sortByLocale(["a", 2]), "Item 1 is 2, not a string"],
  [() => sortByLocale(new Array(2)), "Item 0 is undefined"],
  [() => sortByLocale([{}], { key: () => null as never }), "The key of item 0 is null"],
])("bad arguments are refused: %#", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: "EINVAL", message: expect.stringContaining(message) }),
  );
});

test("createCollator serves as a callback of map", () => {
  expect(["C", "en_US.UTF-8"].map(createCollator).map((compare) => compare("a", "B"))).toEqual([1, -1]);
});
