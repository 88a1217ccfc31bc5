import { codesetNames } from "@loc/ctype/codesets";
import { memoize } from "@loc/core";
import { codesetAliases, convertOnce, iconvNames } from "@loc/glibc";
import { convertPieces } from "../ctype/convert-pieces.ts";
import { textOfRange } from "../ctype/glibc-text.ts";
import { digest } from "../ctype/properties.ts";
import { FILE_CODESETS, JOINING, MULTIBYTE_CODESETS, withoutOverrun } from "../ctype/random-files.ts";
import type { Suite } from "../suite.ts";

type Question = "pairs" | "marks" | "long codes" | "units" | "BMP" | "planes" | "sample";

/** Ends any unfinished code, and survives the most that a fault omits. */
const GAP = [10, 10, 10];
const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, i) => first + i);
const BYTES = range(0, 0x100);
/** The marks of CP1255 and CP1258, which are characters in both. */
const MARKS = [...range(0xc0, 0xca), ...range(0xcb, 0xd4), 0xec, 0xf2];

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
  sample: () => wide(textOfRange(0x20, 0x500) + textOfRange(0x4e00, 0x4e40)),
};
const inputOf = memoize((question) => INPUTS[question as Question]());

/** `wideName` is the codeset of wide characters. */
function answer(
  codeset: string,
  question: Question,
  wideName: string,
  convert: (input: Uint8Array, from: string, to: string) => Uint8Array,
): string[] {
  const encode = (input: Uint8Array): Uint8Array => convert(input, wideName, `${codeset}//IGNORE`);
  const decode = (input: Uint8Array): Uint8Array => convert(input, codeset, `${wideName}//IGNORE`);
  const [there, back] = /BMP|planes|sample/.test(question) ? [encode, decode] : [decode, encode];
  const input = inputOf(question);
  const converted = there(codeset === "CP949" && question === "pairs" ? withoutOverrun(input) : input);
  return [digest(converted), digest(back(converted))];
}

/**
 * Each codeset of files in full: every character is encoded, and every pair of bytes decoded, with what is bad omitted,
 * and the result is converted back. Then every name of glibc's means the same codeset, or is refused.
 */
export default {
  *cases() {
    const ask = (codeset: string, question: Question): string[] =>
      answer(codeset, question, "WCHAR_T", (...args) => convertOnce(...args).output);
    for (const codeset of [...FILE_CODESETS, ...MULTIBYTE_CODESETS]) {
      const questions: Question[] = codeset.startsWith("UTF") ? ["units"] : ["pairs"];
      if (JOINING.test(codeset)) questions.push("marks");
      if (FILE_CODESETS.includes(codeset)) questions.push("BMP", "planes");
      else questions.push("long codes");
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
