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
  ["Shift_JIS", "\x95\x5C\\n", "表\n"],
  ["BIG5", "\xB3\x5C", "許"],
  ["SJIS", "\x95\x5C", "表"],
  // Under a name that it does not know, msgfmt needs that byte escaped.
  ["SJIS", "\x95\x5C\x5C", "表"],
  ["CP949", "\x8C\x63\xB9\xE6\xC6\x52\xA2\xE6", "똠방힣€"],
  ["VISCII", "\x02", "Ẳ"],
  // glibc's other names.
  ["LATIN-9", "\xA4", "€"],
  ["IBM850", "\x84", "ä"],
  ["EUC-CN", "\xD6\xD0", "中"],
  ["UJIS", "\xA4\xA2", "あ"],
  ["l5", "\x80\xFD", "\x80ı"],
  ["ISO_8859-2:1987", "\xB1", "ą"],
  ["ms-ansi", "\x80", "€"],
  ["Windows-31J", "\x87\x40", "①"],
  ["437", "\x9B", "¢"],
  // Names of no charset.
  ["ENCODING", "plain", "plain"],
  ["UTF-8Content-Transfer-Encoding: 8bit", "\xC3\xA4", "ä"],
])("%s reads %j as %j", (charset, bytes, text) => {
  expect(read(latin1(`${header(charset)}msgid "a"\nmsgstr "${bytes}"`)).find(undefined, "a")).toEqual([text]);
});

const A = 'msgid "a"\nmsgstr "\xC3\xA4"\n';
const LATIN_A = 'msgid "a"\nmsgstr "\xE4"\n';

test.each([
  ["a Latin-1 byte in a comment", `# J\xF6rg\n${header("UTF-8")}#. \xF6\n${A}`],
  ["one in Last-Translator", `${header("UTF-8")}"Last-Translator: J\xF6rg\\n"\n${A}`],
  ["one after a byte-order mark", `\xEF\xBB\xBF# J\xF6rg\n${A}`],
  ["one in an obsolete entry", `${A}#~ msgid "b"\n#~ msgstr "\xF6"`],
  ["UTF-8 in the comments of a legacy file", `# \xE2\x80\x9D\n${header("CP1252")}${LATIN_A}`],
  ["half a character in a comment", `${header("EUC-JP")}# \xA4\nmsgid "a"\nmsgstr "\x8F\xAB\xA3"`],
  ["controls in a comment", `# one\rtwo\0\x1A\x85\n${A}`],
  ["a comment that goes on after a backslash", `# one\\\ntwo\n${A}`],
  ["a comment that only ends in one", `#: C:\\\n${A}`],
  ["lines joined between strings", 'msgid \\\n"a"\nmsgstr "\xC3"\\\n"\xA4"'],
  ["a header with an empty second string", `${header("ISO-8859-1").replace('""', '""\n""')}${LATIN_A}`],
  ["a header after the messages", LATIN_A + header("ISO-8859-1")],
  ["a header after 100 KB of comments", `${"# note\n".repeat(15_000)}${header("ISO-8859-1")}${LATIN_A}`],
  ["old Mac line ends", `# note\n${header("ISO-8859-1")}#, c-format\n${LATIN_A}`.replaceAll("\n", "\r")],
])("a .po with %s is read", (_, bytes) => {
  expect(read(latin1(bytes)).find(undefined, "a")).toEqual(["ä"]);
});

test("a carriage return in a string stays, and an index may have leading zeros", () => {
  const po = 'msgid "a"\nmsgid_plural "b"\nmsgstr[00] "x\ry"\nmsgstr[ 01 ] "z\r"\n';
  expect(read(po).find(undefined, "a")).toEqual(["x\ry", "z\r"]);
});

// The results are those of gettext 1.0.
test.each([
  ["#, fuzzy\n#, c-format", undefined],
  ["#= fuzzy\n#, c-format", undefined],
  ["#, c-format\n#= no-wrap, fuzzy", undefined],
  ["#, fuzzy\n#~", undefined],
  ['#, fuzzy\n#~ msgid "old"\n#~ msgstr "alt"', ["%<PRIu64>"]],
  ["#, c-format\n#, no-wrap", ["%lu"]],
  ["#= c-format", ["%lu"]],
  ["#, c-format\n#= no-c-format", ["%<PRIu64>"]],
  ["# , fuzzy", ["%<PRIu64>"]],
])("the flags %j give %j", (flags, forms) => {
  expect(read(`${flags}\nmsgid "a"\nmsgstr "%<PRIu64>"`).find(undefined, "a")).toEqual(forms);
});

test("no bytes in a comment change what is read", () => {
  const comment = fc
    .uint8Array()
    .map((bytes) => `#.  ${String.fromCharCode(...bytes).replaceAll("\n", "")}\n`);
  const bodies = [
    header("UTF-8") + "@" + A,
    header("ISO-8859-1") + "@" + LATIN_A,
    header("GBK") + '@msgid "a"\nmsgstr "\x81\x5C"',
  ];
  fc.assert(
    fc.property(fc.constantFrom(...bodies), comment, comment, (body, first, second) => {
      const text = body.includes("GBK") ? "乗" : "ä";
      expect(read(latin1(first + body.replace("@", () => second))).find(undefined, "a")).toEqual([text]);
    }),
  );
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
  [
    latin1(`${header("JOHAB")}msgid "a"\nmsgstr "\x88\x61"`),
    "EILSEQ",
    3,
    /"JOHAB" is not supported; msgconv/,
  ],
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

test("no character of a long legacy text is cut in two", () => {
  const po = `${header("Shift_JIS")}msgid "a"\nmsgstr "${"\x95\x5Cx\x95\x95".repeat(10_000)}"`;
  expect(read(latin1(po)).find(undefined, "a")).toEqual(["表x封".repeat(10_000)]);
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
