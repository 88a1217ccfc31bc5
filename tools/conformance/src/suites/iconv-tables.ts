import { codesetNames } from "@loc/ctype/codesets";
import { memoize } from "@loc/core";
import { codesetAliases, convertOnce, iconvNames, singleByteCodesets } from "@loc/glibc";
import { convertPieces } from "../ctype/convert-pieces.ts";
import { textOfRange } from "../ctype/glibc-text.ts";
import { digest } from "../ctype/properties.ts";
import { FILE_CODESETS, JOINING, MULTIBYTE_CODESETS, withoutOverrun } from "../ctype/random-files.ts";
import type { Suite } from "../suite.ts";

type Question =
  | "pairs"
  | "marks"
  | "long codes"
  | "units"
  | "BMP"
  | "planes"
  | "tags"
  | "bytes"
  | "kanji"
  | "Tamil"
  | "sample";

/** Ends any unfinished code, and survives the most that a fault omits. */
const GAP = [10, 10, 10];
const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, i) => first + i);
const BYTES = range(0, 0x100);
/** The marks of CP1255 and CP1258, which are characters in both. */
const MARKS = [...range(0xc0, 0xca), ...range(0xcb, 0xd4), 0xec, 0xf2];

/** glibc reads this from TSCII, but fails to write it. */
const REFUSED_TAMIL = { text: "ஸ்ர்", bytes: Buffer.of(0x8a, 0xf7) };

/** Every sequence with a byte from each list. */
function product(...lists: number[][]): Uint8Array {
  const bytes = new Uint8Array(lists.reduce((size, list) => size * list.length, lists.length));
  for (let at = 0, count = 0; at < bytes.length; count++)
    lists.reduce(
      (rest, list) => ((bytes[at++] = list[rest % list.length]!), Math.floor(rest / list.length)),
      count,
    );
  return bytes;
}

const gap = GAP.map((byte) => [byte]);
const wide = (text: string): Uint8Array =>
  new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

const INPUTS: Readonly<Record<Question, () => Uint8Array>> = {
  bytes: () => product(BYTES),
  kanji: () => product([0x1b], [0x24], [0x40, 0x42], range(0, 0x81), range(0, 0x81), ...gap),
  pairs: () => product(BYTES, BYTES, ...gap),
  marks: () => product(BYTES, MARKS, [...MARKS, 0xde], [10]),
  "long codes": () =>
    product(
      [0x81, 0x84, 0x8e, 0x8f, 0xfe],
      [0x31, 0x39, 0xa1, 0xa2, 0xb0],
      BYTES,
      [0x20, 0x30, 0x80, 0xa1, 0xfe],
      ...gap,
    ),
  units: () =>
    product(
      [0, 0xd7, 0xd8, 0xdb, 0xdc, 0xdf, 0xe0],
      [0, 0x10, 0x11, 0xd8, 0xdc],
      [0, 0xd8, 0xdc],
      [0, 0x10, 0x11, 0xdf],
      [0],
      [0],
      [0],
      [0],
    ),
  BMP: () => wide(textOfRange(0, 0x10000)),
  planes: () => wide(textOfRange(0x10000, 0x110000)),
  tags: () => wide(`A${textOfRange(0x10000, 0x10100)}${textOfRange(0xdff00, 0xe0100)}A`),
  Tamil: () => {
    const letters = textOfRange(0xb80, 0xbd0);
    const starts = [...letters, "க்", "க்ஷ", "ஸ்", "ஸ்ர"];
    const syllables = starts.flatMap((start) => Array.from(letters, (letter) => start + letter));
    return wide(syllables.filter((syllable) => syllable !== REFUSED_TAMIL.text).join("\n"));
  },
  sample: () => wide(textOfRange(0x20, 0x500) + textOfRange(0x4e00, 0x4e40)),
};
const inputOf = memoize((question) => INPUTS[question as Question]());

/** All pairs of bytes, but for those at which glibc goes wrong. */
function pairsFor(codeset: string): Uint8Array {
  if (codeset === "CP949") return withoutOverrun(inputOf("pairs"));
  const pairs = Buffer.from(inputOf("pairs"));
  if (codeset === "TSCII") pairs.write("  ", pairs.indexOf(REFUSED_TAMIL.bytes));
  return pairs;
}

/** `wideName` is the codeset of wide characters. */
function answer(
  codeset: string,
  question: Question,
  wideName: string,
  convert: (input: Uint8Array, from: string, to: string) => Uint8Array,
): string[] {
  const encode = (input: Uint8Array): Uint8Array => convert(input, wideName, `${codeset}//IGNORE`);
  const decode = (input: Uint8Array): Uint8Array => convert(input, codeset, `${wideName}//IGNORE`);
  const [there, back] = /BMP|planes|tags|Tamil|sample/.test(question) ? [encode, decode] : [decode, encode];
  const converted = there(question === "pairs" ? pairsFor(codeset) : inputOf(question));
  return [digest(converted), digest(back(converted))];
}

/**
 * Each codeset of files in full: every character is encoded, and every byte or pair decoded, with what is bad omitted,
 * and the result is converted back. Then every name of glibc's means the same codeset, or is refused.
 */
export default {
  *cases() {
    const ask = (codeset: string, question: Question): string[] => {
      // glibc has no conversion of WCHAR_T to itself.
      const wideName = codeset === "WCHAR_T" ? "UTF-32LE" : "WCHAR_T";
      return answer(codeset, question, wideName, (...args) => convertOnce(...args).output);
    };
    for (const codeset of [...FILE_CODESETS, ...MULTIBYTE_CODESETS]) {
      const questions: Question[] = /^(UTF-[13]|UCS|UNICODE)/.test(codeset) ? ["units"] : ["pairs"];
      // glibc's UCS-4 passes on values that are no character.
      if (codeset.startsWith("UCS-4")) questions.pop();
      if (codeset === "ISO-2022-JP") questions.push("kanji");
      if (JOINING.test(codeset)) questions.push("marks");
      if (FILE_CODESETS.includes(codeset)) questions.push("BMP", "planes");
      else questions.push("long codes");
      for (const question of questions) yield ["C", [codeset, question], ask(codeset, question)];
    }
    for (const codeset of singleByteCodesets()) {
      const questions: Question[] = [JOINING.test(codeset) ? "pairs" : "bytes", "BMP", "tags"];
      if (codeset === "TSCII") questions.push("Tamil");
      for (const question of questions) yield ["C", [codeset, question], ask(codeset, question)];
    }
    const ours = new Set(codesetNames().flatMap((name) => [name, ...codesetAliases(name)]));
    for (const name of iconvNames())
      yield ["C", [name, "sample"], ours.has(name) ? ask(name, "sample") : { error: "EINVAL" }];
  },
  ask: (_, codeset, question) =>
    answer(codeset, question, "UTF-32LE", (input, from, to) => convertPieces([input], { from, to }).output),
  recorded: 250,
} satisfies Suite<[string, Question]>;
