import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { sortByLocale } from "@loc/collate";
import {
  availableLocales,
  categoryNames,
  CODESET,
  findCategory,
  LC_ALL,
  localeconv,
  LocaleError,
  localeOrigin,
  newlocale,
  newlocaleFrom,
  nl_langinfo,
  setlocale,
} from "@loc/core";
import { toUpper, transliterate } from "@loc/ctype";
import * as gnu from "@loc/gnu";
import { compileLocale } from "@loc/localedef";
import { rpmatch } from "@loc/messages";
import { formatNumber } from "@loc/numeric";
import { strfmon_l } from "@loc/strfmon";
import { strftime } from "@loc/time";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { fileOfCategory } from "./compiled/compiled-file.ts";
import { systemSource, useSystemLocales } from "./index.ts";

const COMPILED = fileURLToPath(new URL("fixtures/compiled", import.meta.url));
const ARCHIVE = gunzipSync(readFileSync(new URL("fixtures/locale-archive.gz", import.meta.url)));
const DEFINITION = JSON.stringify(compileLocale("LC_PAPER\nheight 2\nwidth 1\nEND LC_PAPER"));

let root: string;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), "loc-system-"))));
afterEach(() => {
  rmSync(root, { recursive: true });
  vi.unstubAllEnvs();
});

function write(name: string, contents: string | Uint8Array): string {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

const installShop = (name: string) => cpSync(join(COMPILED, "shop"), join(root, name), { recursive: true });
const refusal = (code: string, text: string) =>
  expect.objectContaining({ name: "LocaleError", code, message: expect.stringContaining(text) });

const useEverything = (locale: string) => [
  [toUpper("aäb", locale), transliterate("ä", locale)],
  sortByLocale(["a", "z", "ä"], { locale }),
  formatNumber(123456.5, { locale }),
  strfmon_l(locale, "%n", 1),
  strftime("%c %EY", 0, { locale, timeZone: "UTC" }),
  rpmatch("ä", locale),
  gnu.paperInfo(locale),
  gnu.nameInfo(locale).name_miss,
  gnu.addressInfo(locale).country_num,
  gnu.telephoneInfo(locale).int_prefix,
  gnu.measurementInfo(locale).measurement,
  gnu.identificationInfo(locale).title,
];

// As fixtures/shop has it.
const SHOP = [
  ["AÄb", "ae"],
  ["z", "ä", "a"],
  "12'3456·5",
  "¤1.0",
  "1970·Jän·01 00:00 Shop 11",
  1,
  { height: 150, width: 80 },
  ...["Fräulein", 276, "49", 3, "Shop"],
];

describe("compiled locales", () => {
  test.each([
    ["a folder", () => COMPILED, "shop", "UTF-8"],
    ["an archive", () => write("any-name", ARCHIVE), "shop.UTF-8", "UTF-8"],
    ["a folder's archive", () => dirname(write("locale-archive", ARCHIVE)), "shop_DE", "ISO-8859-1"],
  ])("all twelve categories come from %s", (_, place, locale, codeset) => {
    useSystemLocales({ paths: [place()] });
    expect(useEverything(locale)).toEqual(SHOP);
    expect(nl_langinfo(CODESET, locale)).toBe(codeset);
    expect(Object.isFrozen(localeconv(locale).grouping)).toBe(true);
  });

  test("a file may have either byte order", () => {
    useSystemLocales({ paths: [COMPILED] });
    expect(useEverything("big-endian")).toEqual(SHOP);
  });

  test("they go ahead of the bundled ones, which supply what they lack", () => {
    write("de_DE.utf8/LC_PAPER", readFileSync(join(COMPILED, "shop/LC_PAPER")));
    useSystemLocales({ paths: [root] });
    expect([gnu.paperInfo("de-DE").width, gnu.nameInfo("de_DE.UTF-8").name_mr]).toEqual([80, "Herr"]);
    expect(["LC_PAPER", "LC_NAME"].map((name) => localeOrigin(name, "de_DE.UTF-8").source)).toEqual([
      "system",
      "bundled",
    ]);
    expect(gnu.paperInfo("de_DE").width).toBe(210);
  });

  test("a later place supplies a category that an earlier one lacks", () => {
    write("shop/LC_PAPER", readFileSync(join(COMPILED, "shop/LC_PAPER")));
    useSystemLocales({ paths: [join(root, "missing"), root, COMPILED] });
    expect(useEverything("shop")).toEqual(SHOP);
  });

  test("LOCPATH is searched by default, and not when paths are given", () => {
    vi.stubEnv("LOCPATH", ["", root, COMPILED].join(delimiter));
    useSystemLocales();
    expect(gnu.paperInfo("shop").width).toBe(80);
    useSystemLocales({ paths: [] });
    expect(setlocale(LC_ALL, "shop")).toBeNull();
  });

  test("only locales are listed, and no name leads out of a folder", () => {
    const bundled = (useSystemLocales({ paths: [] }), availableLocales());
    installShop("outside");
    write("in/locale-archive", ARCHIVE);
    write("in/mine.json", DEFINITION);
    for (const other of ["package.json", "README", "de/LC_MESSAGES/app.mo"]) write(`in/${other}`, "{}");
    useSystemLocales({ paths: [join(root, "in")] });
    expect(availableLocales().filter((name) => !bundled.includes(name))).toEqual(
      "mine shop shop.utf8 shop_DE shop_DE.iso88591".split(" "),
    );
    expect(["../outside", "README", "gone"].map((name) => setlocale(LC_ALL, name))).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("a locale with the empty name does not spoil its archive", () => {
    const bytes = Buffer.from(ARCHIVE);
    bytes[bytes.indexOf("shop_DE\0")] = 0;
    useSystemLocales({ paths: [write("archive", bytes)] });
    expect([gnu.paperInfo("shop").width, availableLocales().includes("")]).toEqual([80, false]);
  });

  test("links to one file share its values", () => {
    useSystemLocales({ paths: [write("archive", ARCHIVE)] });
    const { data } = findCategory("LC_COLLATE");
    expect(data("shop_DE")).toBe(data("shop_DE.iso88591"));
  });

  test("an archive that is replaced while in use is read anew", () => {
    const path = write("archive", ARCHIVE);
    useSystemLocales({ paths: [path] });
    const locale = newlocale("shop");
    renameSync(write("next", Buffer.alloc(ARCHIVE.length)), path);
    expect(() => gnu.paperInfo(locale)).toThrow(refusal("EINVAL", "nor a locale archive"));
    renameSync(write("next", ARCHIVE), path);
    expect(gnu.paperInfo(locale).width).toBe(80);
  });
});

describe("definitions", () => {
  test.each([
    ["mine.json", DEFINITION],
    ["mine", DEFINITION],
    ["mine.json", `\uFEFF${DEFINITION}\r\n`],
    ["mine", Buffer.from(`\uFEFF${DEFINITION}`, "utf16le")],
  ])("%s is found (%#)", (name, contents) => {
    useSystemLocales({ paths: [dirname(write(name, contents))] });
    expect([gnu.paperInfo("mine").width, localeconv("mine").decimal_point]).toEqual([1, "."]);
  });

  test("its source may lie beside it", () => {
    write("mine", "LC_PAPER\nheight 2\nwidth 1\nEND LC_PAPER");
    useSystemLocales({ paths: [dirname(write("mine.json", DEFINITION))] });
    expect(gnu.paperInfo("mine").width).toBe(1);
  });

  test("one that copies its own name gets the locale that it hides", () => {
    const definition = compileLocale('LC_PAPER\ncopy "en_US"\nEND LC_PAPER');
    useSystemLocales({ paths: [dirname(write("en_US.UTF-8.json", JSON.stringify(definition)))] });
    expect([gnu.paperInfo("en_US.utf8").width, gnu.measurementInfo("en_US.utf8").measurement]).toEqual([
      216, 1,
    ]);
  });

  test.each([
    [DEFINITION.slice(0, -1), "mine.json is not JSON"],
    [DEFINITION.replace('"version":1', '"version":99'), "mine.json: it has format version 99"],
    [DEFINITION.replace('"width":1', '"width":0'), "width in LC_PAPER must be from 1"],
  ])("a damaged one is an error that names it (%#)", (contents, message) => {
    useSystemLocales({ paths: [dirname(write("mine.json", contents))] });
    expect(() => newlocale("mine")).toThrow(refusal("EINVAL", message));
    expect(gnu.paperInfo("en_US").width).toBe(216);
  });
});

describe("damage", () => {
  test.each(categoryNames())("%s that is empty, cut short or another category's is an error", (category) => {
    installShop("shop");
    const file = `shop/${fileOfCategory(category)}`;
    const bytes = readFileSync(join(root, file));
    const other = readFileSync(join(root, category === "LC_NAME" ? "shop/LC_PAPER" : "shop/LC_NAME"));
    for (const contents of ["", bytes.subarray(0, bytes.length >> 1), other]) {
      write(file, contents);
      useSystemLocales({ paths: [root] });
      expect(() => useEverything("shop")).toThrow(refusal("EINVAL", file));
    }
  });

  test("text in a codeset that loc lacks is an error that says so", () => {
    const bytes = readFileSync(join(COMPILED, "shop/LC_NAME"), "latin1").replace("UTF-8", "CP850");
    write("old/LC_NAME", Buffer.from(bytes, "latin1"));
    useSystemLocales({ paths: [root] });
    expect(() => gnu.nameInfo("old")).toThrow(refusal("EINVAL", "the codeset CP850 is not loaded"));
  });

  /** Changes bytes that are in use, most of them in the tables of offsets at a file's start. */
  function mutationsOf(original: Uint8Array) {
    const used = [...original.keys()].filter((i) => original[i] || original[i - 1] || original[i - 3]);
    const place = fc.oneof(fc.nat(Math.min(used.length - 1, 200)), fc.nat(used.length - 1));
    const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0xff), fc.nat(255));
    return fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 }).map((changes) => {
      const bytes = Uint8Array.from(original);
      for (const [index, value] of changes) bytes[used[index]] = value;
      return bytes;
    });
  }

  function survives(name: string, original: Uint8Array, numRuns: number) {
    let refused = 0;
    const property = fc.property(mutationsOf(original), (bytes) => {
      write(name, bytes);
      useSystemLocales({ paths: [root] });
      try {
        useEverything("shop");
      } catch (error) {
        if (!(error instanceof LocaleError)) throw error;
        refused++;
      }
    });
    fc.assert(property, { numRuns });
    expect(refused).toBeGreaterThan(0);
  }

  test.each(categoryNames())("a mutated %s works or gives a LocaleError", (category) => {
    installShop("shop");
    const file = `shop/${fileOfCategory(category)}`;
    survives(file, readFileSync(join(root, file)), 50);
  });

  test("so does a mutated archive", () => survives("locale-archive", ARCHIVE, 150));
});

test.each([[null], ["/usr/lib/locale"], [["a"]], [{ paths: "a" }], [{ paths: [1] }]])(
  "the options %j are EINVAL",
  (options) => {
    expect(() => useSystemLocales(options)).toThrow(refusal("EINVAL", "Pass "));
  },
);

test("a source of its own serves its locales, and registers nothing", () => {
  useSystemLocales({ paths: [] });
  expect(useEverything(newlocaleFrom([systemSource({ paths: [COMPILED] })], "shop"))).toEqual(SHOP);
  expect(() => newlocale("shop")).toThrow(refusal("ENOENT", "shop"));
});

test("a long definition that names its format last is recognised", () => {
  const { categories, ...others } = JSON.parse(DEFINITION);
  write("long", `{${" ".repeat(300_000)}${JSON.stringify({ categories, ...others }).slice(1)}`);
  useSystemLocales({ paths: [root] });
  expect(gnu.paperInfo("long")).toEqual({ height: 2, width: 1 });
});

test.each([[[]], [["node:path"]]])("a runtime with only the modules %j is told so", async (modules) => {
  vi.resetModules();
  const fresh = await import("./index.ts");
  const { getBuiltinModule } = process;
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(process, "getBuiltinModule").mockImplementation((name) =>
    modules.includes(name) ? getBuiltinModule(name) : undefined,
  );
  fresh.useSystemLocales();
  fresh.useSystemLocales({ paths: [COMPILED] });
  const { calls } = warn.mock;
  expect(calls).toEqual([[expect.stringContaining("no file system")]]);
  vi.restoreAllMocks();
});
