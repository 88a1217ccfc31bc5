import { registerSource } from "@loc/core";
import { expect, test } from "vitest";
import { convertStream } from "../../codesets.ts";

/** Inputs and outputs have a byte in each character. */
async function convert(pieces, options) {
  const result = { output: "" };
  const onOmit = (error) => (result.omitted = [...(result.omitted ?? []), error.offset]);
  try {
    const input = pieces.map((piece) => Buffer.from(piece, "latin1"));
    for await (const bytes of convertStream(input, { from: "UTF-8", onOmit, ...options }))
      result.output += Buffer.from(bytes).toString("latin1");
  } catch ({ code, offset }) {
    result[code] = offset;
  }
  return result;
}

const utf8 = (text) => Buffer.from(text).toString("latin1");

test("//TRANSLIT names the import that it needs", async () => {
  expect(() => convertStream([], { to: "ASCII//TRANSLIT" })).toThrow('import "@loc/ctype";');
  await import("../../index.ts");
  const options = { to: "ASCII//TRANSLIT", locale: "de_DE.UTF-8" };
  expect(await convert([utf8("Größe €")], options)).toEqual({ output: "Groesse EUR" });
});

test.each([
  [["a\xc3", "\xa4\xe2\x82", "\xacb"], { to: "latin1" }, { output: "a\xe4", EILSEQ: 3 }],
  [["ab", "c\xffd"], { to: "latin1" }, { output: "abc", EILSEQ: 3 }],
  [["a\xe2\x82"], { to: "latin1//IGNORE" }, { output: "a", EILSEQ: 1 }],
  [[utf8("a€"), "\xffb\xff"], { to: "latin1//ignore" }, { output: "ab", omitted: [1] }],
  [[utf8("Ê"), utf8("\u0304Ê")], { to: "BIG5-HKSCS" }, { output: "\x88\x62\x88\x66" }],
  [["\xfe", "\xff\0a", "\x20\xac"], { from: "UTF-16", to: "ASCII" }, { output: "a", EILSEQ: 4 }],
  [["a", "", "b"], { to: "UTF-16" }, { output: "\xff\xfea\0b\0" }],
  [["xa", "\xec"], { from: "CP1258", to: "ASCII" }, { output: "x", EILSEQ: 1 }],
  [["a\xa2", "\xe8bc"], { from: "CP949", to: "ASCII//IGNORE" }, { output: "abc", omitted: [1] }],
  [[utf8("日"), utf8("€")], { to: "ISO-2022-JP" }, { output: "\x1b$BF|\x1b(B", EILSEQ: 3 }],
  [["+3gAA5A-"], { from: "UTF-7", to: "latin1//IGNORE" }, { output: "\xe4", omitted: [3] }],
  [[utf8("க\u200b\u0bc1")], { to: "TSCII//IGNORE" }, { output: "\xb8\xa4", omitted: [3] }],
  [[utf8("ä"), "\xff"], { to: "UTF-7" }, { output: "+AOQ-", EILSEQ: 2 }],
  [[utf8("あ€あ")], { to: "ISO-2022-JP//TRANSLIT" }, { output: '\x1b$B$"\x1b(BEUR\x1b$B$"\x1b(B' }],
  [["\xa4"], { from: "", to: "UTF-8", locale: "de_DE@euro" }, { output: utf8("€") }],
])("%j with %j", async (pieces, options, expected) => {
  expect(await convert(pieces, options)).toEqual(expected);
});

test.each([
  ["a\xffbcde", "latin1", { reason: "bad-bytes", bytes: Uint8Array.of(0xff, 0x62, 0x63, 0x64) }],
  ["a\xc3", "latin1", { reason: "unfinished-character", bytes: Uint8Array.of(0xc3) }],
  [utf8("a😀"), "UCS-2", { reason: "lacking-character", character: "😀" }],
  [utf8("aı"), "ASCII//TRANSLIT", { reason: "no-spelling", character: "ı" }],
])("the error for %j in %s has its facts as fields", async (input, to, fields) => {
  const stream = convertStream([Buffer.from(input, "latin1")], { to, locale: "tr_TR.UTF-8" });
  await stream.next();
  await expect(stream.next()).rejects.toMatchObject({ code: "EILSEQ", offset: 1, ...fields });
});

test("the results of a long stream stay as they are", async () => {
  const text = "ä".repeat(300_000) + "ö".repeat(300_000);
  const results = [];
  for await (const bytes of convertStream([Buffer.from(text)], { from: "UTF-8", to: "latin1" }))
    results.push(bytes);
  expect(Buffer.concat(results).toString("latin1") === text).toBe(true);
});

test("an offset counts through a long input", async () => {
  const { output, EILSEQ } = await convert([utf8(`${"ä".repeat(100_000)}€`)], { to: "latin1" });
  expect([output.length, EILSEQ]).toEqual([100_000, 200_000]);
});

test("a rule for several characters holds across pieces", async () => {
  const { ctype } = await import("../../category.ts");
  const rules = new Map([
    ["ä", ["a"]],
    ["äöü", ["X"]],
    ["ö", ["o"]],
  ]);
  const values = { ...ctype.data("C"), transliteration: () => ({ rules, ignored: [] }) };
  const locale = { name: "xx_XX", codeset: "UTF-8", read: () => ({ values }) };
  registerSource({
    name: "test",
    names: () => ["xx_XX"],
    find: (name) => (name === "xx_XX" ? locale : undefined),
  });
  const options = { to: "ASCII//TRANSLIT", locale: "xx_XX" };
  expect(await convert(["ä", "ö", "üä", "ö"].map(utf8), options)).toEqual({ output: "Xao" });
});

test.each([
  [[], { to: "EBCDIC" }, "Unknown codeset"],
  [[], { to: "ASCII//TRANSLT" }, "Unknown suffix"],
  [[], { from: 5 }, "Pass a string"],
  [[], "UTF-8", "Pass options"],
  [Buffer.from("a"), {}, "Pass a stream"],
  [undefined, {}, "Pass a stream"],
])("%j with %j is refused at once", (pieces, options, message) => {
  expect(() => convertStream(pieces, options)).toThrow(message);
});
