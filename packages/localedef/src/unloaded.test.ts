import { defineLocale } from "@loc/core";
import { expect, test } from "vitest";
import { compileLocale } from "./index.ts";

test.each([
  ["LC_TIME", "@loc/time"],
  ["LC_PAPER", "@loc/gnu"],
])("%s names its import when it is written out, and needs none to be copied", (category, module) => {
  expect(() => compileLocale(`\n${category}\nx 1\nEND ${category}`)).toThrow(
    `Line 2, column 1: ${category} is not loaded. Add: import "${module}";`,
  );
  expect(compileLocale(`${category}\ncopy "es_ES"\nEND ${category}`).categories).toEqual({
    [category]: { copy: "es_ES.UTF-8" },
  });
});

test("LC_CTYPE's rules compile without its package, to tables that it loads later", async () => {
  const definition = compileLocale("LC_CTYPE\nlower <U00E4>\ntoupper (<U00E4>,<U00C4>)\nEND LC_CTYPE");
  defineLocale("own", definition);
  const { toUpper, wcwidth } = await import("@loc/ctype");
  expect([toUpper("aä", "own"), wcwidth("ä", "own"), wcwidth("ö", "own")]).toEqual(["aÄ", 1, -1]);
});
