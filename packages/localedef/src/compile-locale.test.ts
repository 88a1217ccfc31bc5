import { readFileSync } from "node:fs";
import { defineLocale, localeconv, LocaleError } from "@loc/core";
import "@loc/gnu";
import "@loc/messages";
import "@loc/monetary";
import "@loc/numeric";
import "@loc/time";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileLocale } from "./index.ts";

const SOURCE = readFileSync(new URL("fixtures/espana-castellano", import.meta.url), "utf8");
const clean = compileLocale(SOURCE);

const paper = (lines: string) => `LC_PAPER\n${lines}\nEND LC_PAPER\n`;
const name = (line: string) => `LC_NAME\nname_fmt "%f"\n${line}\nEND LC_NAME\n`;
const readString = (written: string, header = "") =>
  compileLocale(header + name(`name_mr ${written}`)).categories.LC_NAME.values.name_mr;

test("a source becomes plain JSON, with glibc's defaults", () => {
  expect(JSON.parse(JSON.stringify(clean))).toEqual(clean);
  expect(clean).toMatchObject({ format: "loc-locale", version: 1, codeset: "UTF-8" });
  const { LC_TIME, LC_ADDRESS, LC_IDENTIFICATION } = clean.categories;
  expect(LC_TIME.values).toMatchObject({ d_fmt: "%d/%m/%Y", t_fmt_ampm: "%H:%M", first_workday: 2 });
  expect([LC_TIME.values.abday[3], LC_TIME.values.ab_alt_mon[6]]).toEqual(["mié", "jul"]);
  expect(LC_ADDRESS.values).toMatchObject({ country_isbn: "84", lang_lib: "spa", country_ab2: "  " });
  expect(LC_IDENTIFICATION.values.category.join(";")).toBe(";;i18n:2012;;;;;;;;;");
});

test("a category that is left out has the C values", () => {
  defineLocale("de_LU.UTF-8", compileLocale(paper("height 2\nwidth 1")));
  expect(localeconv("de_LU.UTF-8")).toEqual(localeconv("C"));
});

test.each([
  ["UTF-8", Buffer.from(SOURCE)],
  ["a BOM", Buffer.from(`\uFEFF${SOURCE}`)],
  ["CRLF", SOURCE.replaceAll("\n", "\r\n")],
  ["UTF-16LE", Buffer.from(`\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${SOURCE}`, "utf16le").swap16()],
  ["blanks around each line", SOURCE.replaceAll("\n", " \t\n\u00a0 ")],
  ["no last newline", SOURCE.trimEnd()],
])("a source saved with %s compiles like a clean one", (_, source) => {
  expect(compileLocale(source)).toEqual(clean);
});

test("a source in a legacy codeset is refused at its first such character", () => {
  expect(() => compileLocale(Buffer.from(name('name_mr "Señor"'), "latin1"), { file: "f" })).toThrow(
    "f:3:12: the text is not valid UTF-8",
  );
});

test("bytes in comments never matter", () => {
  const source = `# Jörg\n${paper("# Größe\nheight 2 # Höhe\nwidth 1")}LC_CTYPE\nupper <U0041>;\\\n B # Ä\nEND LC_CTYPE # ü`;
  expect(compileLocale(Buffer.from(source, "latin1"))).toEqual(compileLocale(source));
  expect(() => compileLocale(Buffer.from("LC_CTYPE\nupper Ä\nEND LC_CTYPE", "latin1"))).toThrow(
    expect.objectContaining({ code: "EILSEQ", line: 2, column: 7 }),
  );
});

test.each([
  ['"<U00E4><U0001F600>€"', "ä😀€"],
  ['"<S><r><period><space><one><percent-sign><tilde><underscore><commercial-at>"', "Sr. 1%~_@"],
  ['"\\x41\\d66\\103\\xc3\\xA4"', "ABCä"],
  ['"\\"\\\\\\<>\\x\\d1#;"', '"\\<>xd1#;'],
  ['"a\\\n b" # note', "a b"],
])("the string %s", (written, text) => expect(readString(written)).toBe(text));

test("any text survives, written plainly or by its code points", () => {
  const texts = fc.string({ unit: "binary" }).filter((text) => !/[\0\r\n]/.test(text));
  const property = fc.property(texts, fc.constantFrom("/", "\\", "?"), (text, escape) => {
    const plain = Array.from(text, (c) => (`"<${escape}`.includes(c) ? escape + c : c));
    const named = Array.from(text, (c) => `<U${c.codePointAt(0).toString(16).padStart(8, "0")}>`);
    for (const parts of [plain, named])
      expect(readString(`"${parts.join(`${escape}\n`)}"`, `escape_char ${escape}\n`)).toBe(text);
  });
  fc.assert(property);
});

test("a comment that ends in the escape character hides nothing", () => {
  const source = `escape_char /\n${paper("# see example.org/\nheight 2 # see example.org/\nwidth 1 # and/")}`;
  expect(compileLocale(source).categories.LC_PAPER.values).toEqual({ height: 2, width: 1 });
});

test.each([
  ["", "1:1: the source defines no category"],
  ["% note", '1:1: expected a category such as LC_TIME, not "% note". For such comments, begin'],
  ["comment_char ab", "1:1: comment_char takes one character"],
  ["LC_PAPER\nLC_NAME\nEND LC_NAME", "1:1: LC_PAPER has no end"],
  [paper("") + paper(""), "4:1: LC_PAPER is defined twice"],
  ['LC_TIEM\ncopy "C"\nEND LC_TIEM', "1:1: there is no category LC_TIEM"],
  [paper("height 1"), "1:1: width in LC_PAPER is missing"],
  [paper("height 1\n  width 0"), "3:3: width in LC_PAPER must be from 1"],
  [paper("height 1\nheight 1"), "3:1: height in LC_PAPER is given twice"],
  [paper("__proto__ 1"), '2:1: LC_PAPER has no keyword "__proto__". It has height, width.'],
  [paper("height 29.7"), '2:10: expected a semicolon or the end of the line, not ".7"'],
  [paper("height 1;/\n2"), 'begin the source with "escape_char /"'],
  [paper("height"), "2:7: expected a string in double quotes, or an integer, not the end of the line"],
  [paper('copy "de_DE"\nwidth 1'), "3:1: LC_PAPER has both a copy and other lines"],
  [name("name_mr “Sr.”"), "straight double quotes"],
  [name('name_mr "Sr.'), "3:9: this string has no closing quote"],
  [name('name_mr "a<UD800>"'), '3:11: "<UD800>" names no character'],
  [name('name_mr "\\xE4"'), "3:10: these bytes are not UTF-8"],
  [name('name_mr "<U0000>"'), "3:9: a string cannot hold NUL"],
  [name(`name_mr "${"a".repeat(70_000)}"`), "3:9: this string is over 65535 characters"],
])("a bad source is refused with its place (%#)", (source, message) => {
  expect(() => compileLocale(source, { file: "f" })).toThrow(message);
});

test("an error has its place as fields too", () => {
  expect(() => compileLocale(paper(" x"), { file: "f" })).toThrow(
    expect.objectContaining({ code: "EINVAL", file: "f", line: 2, column: 3 }),
  );
});

test("all errors are thrown at once, in order, with the fields of the first", () => {
  const source = `${paper("height 0\nwidth 1.5\ndepth 1")}stray\nwords\n${name('name_mr "a\nname_ms 5')}LC_NUMERIC\nEND LC_NUMERIC\nLC_TIME\n`;
  const places = ["2:1", "3:8", "4:1", "6:1", "10:9", "11:1", "13:1", "13:1", "15:1"];
  expect(() => compileLocale(source, { file: "f" })).toThrow(
    expect.objectContaining({
      line: 2,
      column: 1,
      message: expect.stringMatching(new RegExp(`^${places.map((place) => `f:${place}: .*`).join("\n")}$`)),
      errors: places.map((place) => expect.objectContaining({ file: "f", line: parseInt(place) })),
    }),
  );
});

test("a source of nothing but errors is given up after 100", () => {
  expect(() => compileLocale(paper("?\n".repeat(1e6)))).toThrow(
    expect.objectContaining({ errors: expect.objectContaining({ length: 100 }) }),
  );
});

function warningsOf(source: string, options = {}) {
  const warnings = [];
  compileLocale(source, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

test("it warns of what is left out, by the source or by the caller", () => {
  const order = 'LC_COLLATE\ncopy "de_DE"\nEND LC_COLLATE\n';
  expect(warningsOf(order)).toEqual([
    expect.stringContaining("LC_CTYPE is left out, so the locale has C's classes"),
    expect.stringContaining("have the C values: LC_NUMERIC, LC_TIME, LC_MONETARY,"),
  ]);
  expect(warningsOf(paper("height 2\nwidth 1") + order, { categories: ["LC_PAPER"] })).toEqual([
    expect.stringContaining("Line 5, column 1: LC_COLLATE is left out, so the locale has C's order"),
    expect.stringContaining("LC_CTYPE is left out"),
  ]);
});

test("and of the keywords that LC_MONETARY leaves out, but for those that follow others", () => {
  const [warning] = warningsOf('LC_MONETARY\nint_curr_symbol "EUR "\nEND LC_MONETARY');
  expect(warning).toMatch(/left out, and have defaults: currency_symbol, .* n_sign_posn\.$/);
});

test.each([
  ["LC_IDENTIFICATION", 'category "en_US:2000";LC_TIME', 'category "i18n:2012";LC_TIME', "unknown standard"],
  ["LC_MONETARY", 'int_curr_symbol "QQQ "', 'int_curr_symbol "DEM "', "ISO 4217"],
])("%s compiles with a warning for %s", (category, doubtful, good, warning) => {
  const own = (line: string) =>
    warningsOf(`${category}\n${line}\nEND ${category}`).filter((text) => text.startsWith("Line 2"));
  expect([own(doubtful), own(good)]).toEqual([[expect.stringContaining(warning)], []]);
});

test("sections that the caller does not ask for are skipped unread", () => {
  const source = `LC_CTYPE\nupper <A>;"\nEND LC_CTYPE\nLC_OTHER\n?\nEND LC_OTHER\n${paper("height 2\nwidth 1")}`;
  expect(Object.keys(compileLocale(source, { categories: ["LC_PAPER", "LC_TIME"] }).categories)).toEqual([
    "LC_PAPER",
  ]);
});

test.each([
  [undefined, {}],
  [SOURCE, null],
  [SOURCE, "file"],
  [SOURCE, { paths: "." }],
  [SOURCE, { categories: ["LC_ALL"] }],
  [SOURCE, { codeset: "EBCDIC" }],
  [SOURCE, { onWarning: true }],
])("bad arguments are EINVAL (%#)", (source, options) => {
  expect(() => compileLocale(source, options)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test("a mutated source gives a definition that works, or a LocaleError with a place", () => {
  const piece = fc.constantFrom(...'"<>;/%\n -0\0', "", "/\n", "END ", "copy ", "LC_TIME", "9".repeat(30));
  const changes = fc.array(fc.tuple(fc.nat(SOURCE.length), fc.nat(12), piece), {
    minLength: 1,
    maxLength: 3,
  });
  const outcomes = new Set();
  const property = fc.property(changes, (list) => {
    const source = list.reduce(
      (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
      SOURCE,
    );
    try {
      defineLocale("mutant", JSON.parse(JSON.stringify(compileLocale(source))));
      outcomes.add("compiled");
    } catch (error) {
      if (!(error instanceof LocaleError && error.line)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, { numRuns: 2000 });
  expect(outcomes.size).toBe(2);
});
