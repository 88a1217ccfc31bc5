import { readFileSync } from "node:fs";
import { LocaleError } from "@loc/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { readCatalog } from "./read-catalog.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const PO = fixture("shop.po").toString();
const header = (charset) => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n`;
const latin1 = (text) => Buffer.from(text, "latin1");
const read = (contents) => readCatalog(contents, "test");

const SHOP = [
  [undefined, "Open", ["Otwórz"]],
  ["door", "Open", ["Otwarte"]],
  ["", "Open", undefined],
  [undefined, "Café", ['Kawiarnia "Żółw"']],
  [undefined, "file", ["plik", "pliki", "plików"]],
  [undefined, "file\0files", undefined],
  [undefined, "%lu of %x", ["%Ilu spośród %x"]],
  [undefined, "one byte", ["%lu bajt", "%lu bajty", "%lu bajtów"]],
  ...["Close", "Quit", "Print", "Ope", "Open "].map((msgid) => [undefined, msgid, undefined]),
];
const answers = (catalog) => SHOP.map(([context, msgid]) => [context, msgid, catalog.find(context, msgid)]);

/** A little-endian .mo file with its rows in the given order. */
function buildMo(pairs) {
  const strings = [0, 1].flatMap((side) => pairs.map((pair) => Buffer.from(`${pair[side]}\0`)));
  let offset = 28 + 8 * strings.length;
  const rows = strings.flatMap(({ length }) => [length - 1, (offset += length) - length]);
  const words = new Uint32Array([0x950412de, 0, pairs.length, 28, 28 + 8 * pairs.length, 0, 0, ...rows]);
  return Buffer.concat([Buffer.from(words.buffer), ...strings]);
}

afterEach(() => vi.restoreAllMocks());

test.each([
  ...["shop.mo", "shop-big-endian.mo", "shop-latin2.mo", "shop.po"].map((name) => [name, fixture(name)]),
  ["an ArrayBuffer", new Uint8Array(fixture("shop.mo")).buffer],
  ["a view at an odd offset", Buffer.concat([Buffer.of(1), fixture("shop.mo")]).subarray(1)],
  ["a string", PO],
  ["a mark and CRLF", Buffer.from(`\uFEFF${PO.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\uFEFF${PO}`, "utf16le")],
  ["a mark that contradicts the header", Buffer.from(`\uFEFF${PO.replace("UTF-8", "ISO-8859-2")}`)],
])("%s has the messages of shop.po", (_, contents) => {
  const catalog = read(contents);
  expect(answers(catalog)).toEqual(SHOP);
  expect(answers(catalog)).toEqual(SHOP);
  expect([1, 2, 5, 22, 112].map(catalog.pluralRule)).toEqual([0, 1, 2, 1, 2]);
});

test.each(["", header("CHARSET"), header("")])("a .po with the header %j is UTF-8", (start) => {
  expect(read(Buffer.from(`${start}msgid "a"\nmsgstr "ä"`)).find(undefined, "a")).toEqual(["ä"]);
});

test.each([
  ["ISO-8859-1", "\x80\xE4", "\x80ä"],
  ["windows-1252", "\x80\xE4", "€ä"],
  ["ISO-8859-9", "\x80\xFD", "\x80ı"],
  ["ISO-8859-15", "\\244", "€"],
  ["UTF-8", '\\303" "\\244\\xf0\\x9f\\x98\\x80', "ä😀"],
  ["EUC-JP", "\xA1\xC1", "\u301C"],
  // The second byte is a backslash.
  ["Shift_JIS", "\x95\x5C", "表"],
])("%s reads %j as %j", (charset, bytes, text) => {
  expect(read(latin1(`${header(charset)}msgid "a"\nmsgstr "${bytes}"`)).find(undefined, "a")).toEqual([text]);
});

test.each([
  ['msgid "a"\nmsgstr "b', "EINVAL", 2, /column 8: this string has no closing quote/],
  ['msgid "a"\nmsgstr "C:\\dir"', "EINVAL", 2, /column 11: this escape is unknown/],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', "EINVAL", 3, /msgstr must come here/],
  ['msgid "a"\nmsgstr “b”', "EINVAL", 2, /a string in double quotes/],
  ['msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"', "EINVAL", 3, /line 1 has this msgid too/],
  ['\nmsgid ""\nmsgstr "nplurals=2; plural=exit(1);"', "EINVAL", 2, /the plural rule "exit\(1\)" needs n/],
  ["locale/de.po", "EINVAL", 1, /the contents of a .po or .mo file/],
  ['\nmsgid "a"\nmsgstr "\\344"', "EILSEQ", 2, /not valid UTF-8/],
  [latin1('msgid "a"\nmsgstr "ä"'), "EILSEQ", 2, /not valid UTF-8/],
  [latin1(`${header("EUC-JP")}msgid "a"\nmsgstr "\xA1"\n`), "EILSEQ", 4, /not valid EUC-JP/],
  [latin1(header("JOHAB")), "EILSEQ", 1, /"JOHAB" is not supported; msgconv/],
])("the fault in %j is told with its line", (contents, code, line, message) => {
  expect(() => read(contents)).toThrow(
    expect.objectContaining({ code, line, message: expect.stringMatching(message) }),
  );
});

test.each([
  [null, /pass a Uint8Array or a string/],
  [new Uint8Array(), /it is empty/],
  [fixture("shop.mo").toString(), /binary data in a string/],
  [fixture("shop.mo").subarray(0, 200), /at byte \d+: a string lies past the file's end/],
  [fixture("shop.mo").fill(0xff, 8, 12), /at byte \d+/],
  [fixture("shop.mo").fill(2, 6, 7), /at byte 4: its revision/],
])("other bad contents are refused: %#", (contents, message) => {
  expect(() => read(contents)).toThrow(message);
});

test("rows that share one long string are refused", () => {
  const mo = buildMo([
    ["a".repeat(1000), ""],
    ["b", ""],
    ["c", ""],
  ]);
  for (const row of [1, 2]) mo.copy(mo, 28 + 8 * row, 28, 36);
  expect(() => read(mo)).toThrow(/its strings overlap/);
});

test("a .mo is decoded a message at a time, and an invalid message gives one warning", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const mo = buildMo([
    ["a", "?"],
    ["b", "?"],
    ["c", "good"],
  ]);
  const catalog = readCatalog(
    mo.map((byte, i) => (i > 75 && byte === 0x3f ? 0xff : byte)),
    "invalid.mo",
  );
  expect(catalog.find(undefined, "c")).toEqual(["good"]);
  expect(warn).not.toHaveBeenCalled();
  expect(["a", "b"].map((msgid) => catalog.find(undefined, msgid))).toEqual([undefined, undefined]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/invalid.mo at byte 82/), expect.anything()]]);
});

test("an escaped byte is told from half of a surrogate pair, in a string of any length", () => {
  const tail = "x".repeat(10_000_000);
  const [text] = read(`msgid "a"\nmsgstr "💡\\303\\244${tail}"`).find(undefined, "a");
  expect([text.slice(0, 4), text.length]).toEqual(["💡äx", tail.length + 3]);
});

test("the caller may reuse its buffer", () => {
  const bytes = fixture("shop.mo");
  const catalog = read(bytes);
  bytes.fill(0);
  expect(answers(catalog)).toEqual(SHOP);
});

test("any messages come back from a .po, and from a .mo in any order", () => {
  const text = fc
    .string({
      unit: fc.oneof(
        fc.constantFrom(...'"\\\n\r#'),
        fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
      ),
      minLength: 1,
    })
    .filter((s) => !s.includes("\0"));
  const quoted = (s) =>
    `"${s.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", '\\n"\n"')}"`;
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(text, text), { selector: ([msgid]) => msgid }), (pairs) => {
      const po = pairs
        .map(([msgid, msgstr]) => `msgid ${quoted(msgid)}\nmsgstr ${quoted(msgstr)}\n`)
        .join("");
      for (const catalog of [read(po), read(buildMo(pairs))]) {
        expect(pairs.map(([msgid]) => [msgid, ...catalog.find(undefined, msgid)])).toEqual(pairs);
      }
    }),
  );
});

test.each(["shop.mo", "shop-big-endian.mo", "shop-latin2.mo", "shop.po"])(
  "%s, cut and mutated, gives a result or a LocaleError",
  (name) => {
    vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const whole = fixture(name);
    const place = fc.nat(whole.length - 1);
    const edits = fc.array(
      fc.tuple(fc.oneof(fc.nat(200), place), fc.oneof(fc.nat(255), fc.constantFrom(0, 255))),
      { maxLength: 4 },
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.option(place, { freq: 2, nil: undefined }), edits, (length, changes) => {
        const bytes = Uint8Array.from(whole.subarray(0, length));
        for (const [offset, byte] of changes) bytes[offset] = byte;
        let catalog;
        try {
          catalog = read(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(LocaleError);
          return void outcomes.add("error");
        }
        for (const [, , forms] of answers(catalog))
          expect(forms?.join().length ?? 0).toBeLessThan(whole.length);
        expect(catalog.pluralRule(5)).toBeGreaterThanOrEqual(0);
        outcomes.add("result");
      }),
      { numRuns: 1500 },
    );
    expect(outcomes.size).toBe(2);
  },
);
