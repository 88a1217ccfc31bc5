import { defineLocale } from "@loc/core";
import { expect, test } from "vitest";
import { compileLocale } from "../index.ts";

const TAILORING = 'LC_COLLATE\ncopy "de_DE"\nreorder-after <RES-1>\n<CAP>\nreorder-end\nEND LC_COLLATE\n';

test("a tailoring names the import of glibc's rules, and with no bundled table at hand it is written whole", async () => {
  expect(() => compileLocale(TAILORING)).toThrow('import "@loc/localedef/sources"');
  await import("../sources.ts");
  const definition = compileLocale(TAILORING);
  expect(definition.categories.LC_COLLATE.rules.base).toBeUndefined();
  defineLocale("whole", definition);
  const { sortByLocale } = await import("@loc/collate/bare");
  expect(sortByLocale([..."bäaA"], { locale: "whole" }).join("")).toBe("Aaäb");
});
