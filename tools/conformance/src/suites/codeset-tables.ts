import { mbstowcs, wcstombs } from "@loc/ctype";
import { currentCodeset } from "@loc/glibc";
import { eachCodeset } from "../ctype/distinct-locales.ts";
import { decodeWhole } from "../ctype/glibc-decode.ts";
import { iconvText, textOfRange } from "../ctype/glibc-text.ts";
import { orOffset } from "../ctype/or-offset.ts";
import { digest } from "../ctype/properties.ts";
import type { Suite } from "../suite.ts";

/** Bytes to try every last byte after, or the first of a block of code points. */
type Question = number[] | number;

interface Converter {
  decode(bytes: Uint8Array): unknown;
  encode(text: string): Uint8Array;
}

const BLOCK = 0x4000;
const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, i) => first + i);
const after = (prefix: number[], first = 0xa0): number[][] =>
  range(first, 0x100).map((byte) => [...prefix, byte]);

/** The starts of codes that have more than two bytes. Those of the codesets that hold all of Unicode are a sample. */
const LONG_STARTS = new Map([
  ["EUC-JP", after([0x8f])],
  ["EUC-TW", range(0xa0, 0xb2).flatMap((plane) => after([0x8e, plane]))],
  ["CP1255", after([0xf9])],
  ["GB18030", [0x84, 0x95, 0xe3].flatMap((lead) => after([lead, lead === 0x84 ? 0x31 : 0x32], 0x80))],
  ["UTF-8", [0xe0, 0xed, 0xef].flatMap((lead) => after([lead], 0x7f))],
]);

/** GB18030 has no code for a few characters of the private use area, which the transliteration suite covers. */
const PRIVATE_USE = /[\ue000-\uf8ff]/g;

function answer(question: Question, { decode, encode }: Converter): string[] {
  if (typeof question === "number") {
    const bytes = encode(textOfRange(question || 1, question + BLOCK).replace(PRIVATE_USE, ""));
    return [digest(bytes), digest(String(decode(bytes)))];
  }
  const lasts =
    question.length < 3 ? range(1, 0x100) : question[0] === 0x8e ? range(0xa0, 0x100) : range(0x2f, 0x3b);
  const texts = lasts.map((byte) => decode(Uint8Array.of(...question, byte)));
  const text = texts.map((text) => (typeof text === "string" ? text : "")).join("\n");
  return [digest(text), digest(encode(text))];
}

/** Every code of every codeset is decoded, and encoded again. The transliteration suite tries what a codeset lacks. */
export default {
  *cases() {
    for (const locale of eachCodeset()) {
      const codeset = currentCodeset();
      const glibc: Converter = { decode: decodeWhole, encode: (text) => iconvText(text, codeset)! };
      const questions: Question[] = [
        [],
        ...(/^(BIG5|CP1255|EUC|GB|UTF)/.test(codeset) ? after([], 0x80) : []),
        ...(LONG_STARTS.get(codeset) ?? []),
        ...(/^(GB18030|UTF)/.test(codeset) ? range(0, 0x110000 / BLOCK).map((i) => i * BLOCK) : []),
      ];
      for (const question of questions) yield [locale, [question], answer(question, glibc)];
    }
  },
  ask: (locale, question) =>
    answer(question, {
      decode: (bytes) => orOffset(() => mbstowcs(bytes, locale)),
      encode: (text) => wcstombs(text, locale),
    }),
  recorded: 400,
} satisfies Suite<[Question]>;
