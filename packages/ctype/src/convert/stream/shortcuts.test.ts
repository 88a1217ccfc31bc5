import "../../index.ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText } from "../../codesets.ts";
import { openConverter } from "./convert-stream.ts";
import { createShortcuts, LONGEST_PIECE } from "./shortcuts.ts";

const CODESETS =
  `UTF-8 UTF-8 UTF-8 UTF-8 ASCII CP1252 KOI8-R TIS-620 IBM037 ISO_11548-1 CP1258 TCVN TSCII EUC-JP SJIS
  BIG5-HKSCS GB18030 UTF-16 UTF-16BE UCS-2 UTF-32LE UTF-7 ISO-2022-JP`.split(/\s+/);
const SUFFIXES = ["", "//IGNORE", "//TRANSLIT", "//TRANSLIT//IGNORE"];
const CHARACTERS = [..."aae +\n\0äÊê\u0304\u0301ßЖяก€½㎯ﷺ日本⠁கர\u0bc6\ufeff😀\u{20087}\u{e0041}"];

function convert(pieces, options, tunedFrom) {
  const result = { outputs: [], errors: [] };
  const note = ({ message }) => result.errors.push(message);
  const converter = openConverter({ ...options, onOmit: note }, tunedFrom);
  try {
    for (const [i, piece] of pieces.entries())
      for (const bytes of converter.push(piece, i === pieces.length - 1)) result.outputs.push(bytes);
  } catch (error) {
    if (error.code !== "EILSEQ") throw error;
    note(error);
  }
  return [Buffer.concat(result.outputs).toString("hex"), ...result.errors];
}

function has(codeset, character) {
  try {
    return encodeText(character, codeset).length > 0;
  } catch {
    return false;
  }
}

const conversion = fc
  .tuple(fc.constantFrom(...CODESETS), fc.constantFrom(...CODESETS), fc.boolean())
  .chain(([from, to, isShared]) => {
    const own = CHARACTERS.filter((character) => has(from, character));
    const shared = own.filter((character) => has(to, character));
    return fc.record({
      from: fc.constant(from),
      to: fc.constantFrom(...SUFFIXES).map((suffix) => to + suffix),
      locale: fc.constantFrom("C", "de_DE.UTF-8", "tr_TR.UTF-8"),
      text: fc.string({
        unit: fc.constantFrom(...(isShared && shared.length ? shared : own)),
        maxLength: 60,
        size: "max",
      }),
      damage: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
      cuts: fc.array(fc.nat(100), { maxLength: 3 }),
    });
  });

test("the tuned path gives the plain one's output, omissions and errors", () => {
  fc.assert(
    fc.property(conversion, ({ text, damage, cuts, ...options }) => {
      const bytes = encodeText(text, options.from);
      for (const [at, byte] of damage) bytes[at % bytes.length] = byte;
      const ends = [...cuts.sort((a, b) => a - b), bytes.length];
      const pieces = ends.map((end, i) => bytes.subarray(ends[i - 1] ?? 0, end));
      expect(convert(pieces, options, 0)).toEqual(convert(pieces, options, Infinity));
    }),
    { numRuns: 800 },
  );
});

test("so it does for more characters than its table can hold", () => {
  const text = Array.from({ length: 4000 }, (_, i) => String.fromCodePoint(0x10000 + 64 * i)).join("");
  const [pieces, options] = [[Buffer.from(text), Buffer.from(text)], { from: "UTF-8", to: "GB18030" }];
  expect(convert(pieces, options, 0)).toEqual(convert(pieces, options, Infinity));
});

test("it asks about each two bytes once, and has room for the longest output", () => {
  let questions = 0;
  const shortcuts = createShortcuts((bytes) => {
    questions += bytes.length - 1;
    return { taken: bytes.length, output: new Uint8Array(8 * bytes.length).fill(1) };
  });
  const { output, end } = shortcuts(new Uint8Array(2 * LONGEST_PIECE));
  expect(end).toBeGreaterThan(LONGEST_PIECE);
  expect([questions, output.length, output.includes(0)]).toEqual([1, 8 * end, false]);
});
