import { readFileSync } from "node:fs";
import { LocaleError, registerSource } from "@loc/core";
import {
  fitToCodeset,
  iswalpha,
  iswctype,
  toLower,
  toUpper,
  transliterate,
  wcswidth,
  wcwidth,
} from "@loc/ctype";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CompiledFile } from "./compiled-file.ts";
import { readCtype } from "./ctype.ts";

const bytes = readFileSync(new URL("ctype/fixtures/ISO-8859-1", import.meta.url));
const read = (bytes: Uint8Array) => readCtype(new CompiledFile("LC_CTYPE", "LC_CTYPE", bytes, () => ""));

/** Makes the file the locale `own`. */
function install(bytes: Uint8Array): void {
  const entry = { values: read(bytes) };
  const locale = { name: "own", codeset: "ISO-8859-1", read: () => entry };
  registerSource({
    name: "test",
    names: () => ["own"],
    find: (name) => (name === "own" ? locale : undefined),
  });
}

test("gives glibc's classes, case and widths", () => {
  install(bytes);
  expect([..."abäö"].filter((c) => iswctype(c, "vowel", "own"))).toEqual(["a", "ä"]);
  expect([..."abäö"].filter((c) => iswalpha(c, "own"))).toEqual(["a", "b", "ä"]);
  expect([toUpper("abäö", "own"), toLower("ÄÖ", "own")]).toEqual(["AbÄö", "äÖ"]);
  expect([..."aö"].map((c) => wcwidth(c, "own"))).toEqual([1, -1]);
});

test("gives its digits and maps", () => {
  expect(read(bytes)).toMatchObject({ outdigits: "0123456789", maps: new Map() });
});

test("gives its transliteration", () => {
  install(bytes);
  expect(transliterate("ä\u0300 漢", "own")).toBe("ae []");
  expect(transliterate("äöü.", "own")).toBe("aeoeue.");
  expect(fitToCodeset("ä漢", "own")).toBe("ä[]");
});

test("a damaged file is refused, or else gives tables that work", () => {
  // The start of the file has the index and tables that loc never reads. Those that it reads are at the end.
  const place = fc.oneof(fc.nat(360), fc.integer({ min: bytes.length - 4000, max: bytes.length - 1 }));
  let refused = 0;
  const property = fc.property(
    fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 8 }),
    (changes) => {
      const damaged = Uint8Array.from(bytes);
      for (const [at, value] of changes) damaged[at] = value;
      try {
        install(damaged);
        read(damaged).transliteration();
      } catch (error) {
        refused++;
        return error instanceof LocaleError && error.file === "LC_CTYPE";
      }
      return wcswidth(toUpper("aä漢", "own"), "own") >= -1;
    },
  );
  fc.assert(property, { numRuns: 200 });
  expect(refused).toBeGreaterThan(0);
});

test("a file that is cut short is refused", () => {
  expect(() => read(bytes.subarray(0, bytes.length - 600))).toThrow(LocaleError);
});
