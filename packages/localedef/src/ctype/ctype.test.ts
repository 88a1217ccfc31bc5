import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { defineLocale, LocaleError, nl_langinfo } from "@loc/core";
import * as loc from "@loc/ctype";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { compileLocale } from "../index.ts";

const SOURCE = readFileSync(new URL("../fixtures/own-classes", import.meta.url), "utf8");
const root = mkdtempSync(join(tmpdir(), "loc-ctype-"));
const folder = join(root, "locales");
mkdirSync(folder);
mkdirSync(join(root, "charmaps"));
afterAll(() => rmSync(root, { recursive: true }));

const ctype = (lines: string) => `LC_CTYPE\n${lines}\nEND LC_CTYPE\n`;
const translit = (lines: string) => ctype(`translit_start\n${lines}\ntranslit_end`);
const including = (...names: string[]) => names.map((name) => `include "${name}";""\n`).join("");
const define = (source: string, options = {}) =>
  defineLocale("own", JSON.parse(JSON.stringify(compileLocale(source, options))));
const members = (name: string, text: string) =>
  [...text].filter((c) => loc.iswctype(c, name, "own")).join("");

test("a source gives what glibc's localedef makes of it", () => {
  define(SOURCE);
  expect(
    ["upper", "alpha", "alnum", "print", "vowel", "empty"].map((name) => members(name, "Ää1ĀāĂö! ")),
  ).toEqual(["ÄĀĂ", "ÄäĀāĂ", "Ää1ĀāĂ", "Ää1ĀāĂ! ", "ä", ""]);
  expect([loc.toUpper("abäā", "own"), loc.toLower("ABÄĀ", "own")]).toEqual(["AbÄĀ", "aBäā"]);
  expect([..."abc"].map((c) => loc.towctrans(c, "next", "own"))).toEqual(["b", "😀", "c"]);
  expect([..."a漢ö\0"].map((c) => loc.wcwidth(c, "own"))).toEqual([1, 2, -1, 0]);
  expect(nl_langinfo(loc._NL_CTYPE_OUTDIGIT5_MB, "own")).toBe("۵");
  expect(loc.transliterate("äöß\u0301ü", "own")).toBe("aeoe[]");
});

test("POSIX's names, plain characters and its ellipsis work", () => {
  define(ctype('class "x"; <a>;...;<c>;<comma>;é;😀;\\x41\nclass y; 0..2'));
  expect([members("x", "abcd,é😀AB"), members("y", "0123")]).toEqual(["abc,é😀A", "012"]);
});

test("own rules beat included ones, and a later include an earlier one", () => {
  writeFileSync(join(folder, "one"), translit('ä "1"\nö "1"\nü "1"\ndefault_missing "1"'));
  writeFileSync(join(folder, "two"), translit(`${including("one")}ö "2"\nü "2"\ndefault_missing "2"`));
  define(translit(`ü "0"\n${including("one", "two")}`), { paths: [folder] });
  expect(loc.transliterate("äöüß", "own")).toBe("1201");
});

test("widths come from the charmap beside the folder, zipped or not", () => {
  const charmap = (width: number) =>
    `CHARMAP\n<U0020>..<U007E> /x20\n<U00E4> /xc3/xa4\nEND CHARMAP\nWIDTH\n<U0061>...<U0062> ${width}\nEND WIDTH\n`;
  const widths = () => (define(SOURCE, { paths: [folder] }), [..."acä漢"].map((c) => loc.wcwidth(c, "own")));
  const file = join(root, "charmaps/UTF-8");
  writeFileSync(`${file}.gz`, gzipSync(charmap(2)));
  expect(widths()).toEqual([2, 1, 1, -1]);
  writeFileSync(file, `\uFEFF${charmap(0).replaceAll("\n", "\r\n")}`);
  expect(widths()).toEqual([0, 1, 1, -1]);
  writeFileSync(file, charmap(0).slice(0, 30));
  expect(widths).toThrow("UTF-8:1:1: CHARMAP has no end");
  rmSync(file);
  writeFileSync(`${file}.gz`, "junk");
  expect(widths).toThrow(LocaleError);
  rmSync(`${file}.gz`);
});

test.each([
  ["upper <U005A>..<U0041>", "2:7: this range runs backwards"],
  ["upper <U00000041>..<U7FFFFFFF>", '2:20: "<U7FFFFFFF>" names no character'],
  ["upper <U0041> <U0042>", "2:15: expected a semicolon"],
  ["uper <U0041>", '2:1: LC_CTYPE has no keyword, class or map "uper"'],
  ["lower <U0061>\npunct <U0061>", "3:1: <U0061> is in the class lower, so it cannot be in punct"],
  ["alpha <U0041>..<U005A>", "<U0061> is in the class lower, so it must also be in alpha"],
  ["blank <U0009>", "<U0020> must be in the classes space and blank"],
  ["charclass a;a", '"a" is declared twice'],
  ["toupper (a,A)\ntoupper (b,B)", '3:1: the map "toupper" is defined twice'],
  ["toupper (a A)", '2:12: expected ","'],
  ["outdigit <U0000>..<U0010FFFF>", "outdigit must have 10 characters, not 1114112"],
  ['upper A\ncopy "i18n"', "3:1: copy must be the first line"],
  [`upper ${"A;".repeat(5e6)}`, "1:1: LC_CTYPE is over 8000000 characters"],
  ["translit_start", "2:1: translit_start has no end"],
  ["translit_start\n<U00E4>\ntranslit_end", "3:8: expected a replacement"],
  ['translit_start\ninclude "translit_wide";""\ntranslit_end', 'import "@loc/localedef/sources"'],
  [Array.from({ length: 21 }, (_, i) => `class c${i}; a`).join("\n"), "22:1: a locale can have 32 classes"],
  ["class x; <U0000>..(2)..<U0010FFFF>\n".repeat(1000), "4:1: the classes have over"],
])("bad rules are refused with their place (%#)", (lines, message) => {
  expect(() => compileLocale(ctype(lines), { file: "f" })).toThrow(message);
});

test("a circle of include is refused, even where many ways lead to it", () => {
  for (let i = 0; i < 60; i++) {
    const next = `ring${(i + 1) % 60}`;
    writeFileSync(join(folder, `ring${i}`), translit(including(next, next)));
  }
  expect(() => define(translit(including("ring0")), { paths: [folder] })).toThrow(
    "ring59:3:1: LC_CTYPE is included without end",
  );
});

test("a class has exactly the characters of its ranges", () => {
  const range = fc.tuple(fc.nat(300), fc.nat(40), fc.constantFrom(1, 2));
  const name = (point: number) => `<U${point.toString(16).padStart(4, "0")}>`;
  const points = Array.from({ length: 350 }, (_, point) => point);
  const property = fc.property(fc.array(range), (ranges) => {
    const written = ranges.map(
      ([first, size, step]) => name(first) + (step > 1 ? "..(2).." : "..") + name(first + size),
    );
    define(ctype(`class "combining"; ${written.join(";")}`));
    expect(points.filter((point) => loc.iswctype(point, "combining", "own"))).toEqual(
      points.filter((point) =>
        ranges.some(
          ([first, size, step]) => point >= first && point <= first + size && (point - first) % step === 0,
        ),
      ),
    );
  });
  fc.assert(property, { numRuns: 20 });
});

test("a mutated source gives a definition that works, or a LocaleError with a place", () => {
  const piece = fc.constantFrom(
    ...'"<>;/%\n (),.\0ä\ud800',
    "",
    "/\n",
    "..",
    "/x00",
    "<U0010FFFF>",
    "\ntranslit_end\n",
    "\nmap ",
    "\ninclude ",
  );
  const changes = fc.array(fc.tuple(fc.nat(SOURCE.length), fc.nat(9), piece), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  const property = fc.property(changes, (list) => {
    const source = list.reduce(
      (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
      SOURCE,
    );
    try {
      define(source);
      outcomes.add(typeof loc.wcwidth("a", "own"));
    } catch (error) {
      if (!(error instanceof LocaleError && error.line)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, { numRuns: 300 });
  expect(outcomes.size).toBe(2);
});
