import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { LocaleError, withLocale } from "@loc/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { catclose, catgets, catopen, NL_CAT_LOCALE, NL_SETD } from "./catgets.ts";
import { catalogPaths } from "./nlspath.ts";
import { readCat } from "./read-cat.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));
const silence = () => vi.spyOn(process, "emitWarning").mockImplementation(() => {});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("an open catalog gives its messages, and a closed one the fallback", () => {
  vi.stubEnv("NLSPATH", `${FIXTURES}/%L/%N:${FIXTURES}/%N.cat`);
  const catalog = catopen("shop", 0);
  const texts = [
    [NL_SETD, 1],
    [2, 1],
    [2, 7],
    [2, 2],
    [-1, 0],
  ].map((place) => catgets(catalog, ...place, "none"));
  expect(texts).toEqual(["Hallo", "Größe", "zwei\nZeilen", "none", "none"]);
  expect([catclose(catalog), catgets(catalog, 1, 1, "none"), catclose(catalog)]).toEqual([0, "none", -1]);
});

test("a legacy catalog is in the codeset of the locale, or of LANG", () => {
  const warn = silence();
  const size = (flag) => catgets(catopen(`${FIXTURES}/shop-latin1.cat`, flag), 2, 1, "size");
  vi.stubEnv("LANG", "de_DE");
  expect([size(0), withLocale("de_CH", () => size(NL_CAT_LOCALE))]).toEqual(["Größe", "Größe"]);
  expect(size(NL_CAT_LOCALE)).toBe("size");
  expect(warn).toHaveBeenCalledOnce();
});

test("a missing catalog is null, and a damaged one also warns", () => {
  const warn = silence();
  expect([catopen("no such catalog"), catopen(FIXTURES), catopen(`${FIXTURES}/shop.mo`)]).toEqual([
    null,
    null,
    null,
  ]);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/not a catalog that gencat wrote/), expect.anything()],
  ]);
  expect([catgets(null, 1, 1, "none"), catclose(null)]).toEqual(["none", -1]);
});

test("NLSPATH's templates are filled in, and LANG leads nowhere else", () => {
  expect(catalogPaths("n", "de_CH.UTF-8", "%L/%N::%l-%t-%c%%:%x").slice(0, 4)).toEqual([
    "de_CH.UTF-8/n",
    "n",
    "de-CH-UTF-8%",
    "/usr/share/locale/de_CH.UTF-8/n",
  ]);
  for (const lang of ["", "..", "a/b", "a..."]) expect(catalogPaths("n", lang, "%L/%N")[0]).toBe("C/n");
});

test.each([
  () => catopen(1),
  () => catopen("a", 1),
  () => catgets({}, 1, 1, ""),
  () => catgets(null, "1", 1, ""),
])("%s throws EINVAL", (call) => {
  expect(call).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test("a cut and mutated catalog gives a result or a LocaleError", () => {
  silence();
  const whole = readFileSync(`${FIXTURES}/shop.cat`);
  const place = fc.nat(whole.length - 1);
  fc.assert(
    fc.property(fc.oneof(place, fc.constant(whole.length)), place, fc.nat(255), (length, offset, byte) => {
      const bytes = Uint8Array.from(whole.subarray(0, length));
      bytes[offset] = byte;
      try {
        return (readCat(bytes, "mutated.cat", "UTF-8")(2, 7) ?? "").length < whole.length;
      } catch (error) {
        return error instanceof LocaleError;
      }
    }),
    { numRuns: 2000 },
  );
});
