import { readFileSync } from "node:fs";
import { sortByLocale, sortKey } from "@loc/collate";
import { LocaleError, registerSource } from "@loc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCollate } from "./collate.ts";
import { CompiledFile } from "./compiled-file.ts";

const fixture = (codeset: string) => readFileSync(new URL(`collate/fixtures/${codeset}`, import.meta.url));
const read = (bytes: Uint8Array) =>
  readCollate(new CompiledFile("LC_COLLATE", "LC_COLLATE", bytes, () => ""));

/** Makes the file the locale `own`. */
function install(bytes: Uint8Array): void {
  const entry = { values: read(bytes) };
  const locale = { name: "own", codeset: "UTF-8", read: () => entry };
  registerSource({
    name: "test",
    names: () => ["own"],
    find: (name) => (name === "own" ? locale : undefined),
  });
}

describe.each(["UTF-8", "ISO-8859-1"])("%s", (codeset) => {
  const bytes = fixture(codeset);

  test("gives glibc's order", () => {
    install(bytes);
    const texts = "x- c cc ca a -a a- ä å aa äa aä ci ch".split(" ");
    expect(sortByLocale(texts.toReversed(), { locale: "own" })).toEqual(texts);
  });

  test("finds the contractions", () => {
    expect(read(bytes)).toMatchObject({ contractions: ["ch", "ci"], undefinedPerByte: codeset === "UTF-8" });
  });

  test("a damaged file is refused, or else gives a table that works", () => {
    // Most of the file is empty tables, where damage would prove little.
    const used = [...bytes.keys()].filter((i) => bytes[i] !== 0 && bytes[i] !== 0xff);
    const change = fc.tuple(fc.constantFrom(...used), fc.nat(3), fc.nat(255));
    let refused = 0;
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const damaged = Uint8Array.from(bytes);
      for (const [at, ahead, value] of changes) damaged[at + ahead] = value;
      try {
        install(damaged);
      } catch (error) {
        refused++;
        return error instanceof LocaleError && error.file === "LC_COLLATE";
      }
      return sortKey("chä-x", "own").length > 0;
    });
    fc.assert(property, { numRuns: 300 });
    expect(refused).toBeGreaterThan(0);
  });

  test("a file that is cut short is refused", () => {
    expect(() => read(bytes.subarray(0, 1200))).toThrow(LocaleError);
  });
});
