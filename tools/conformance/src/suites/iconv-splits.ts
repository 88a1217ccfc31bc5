import "@loc/ctype";
import { selectLocale, singleByteCodesets } from "@loc/glibc";
import { convertPieces } from "../ctype/convert-pieces.ts";
import {
  FILE_CODESETS,
  glibcOutcome,
  JOINING,
  outcome,
  randomFile,
  randomSuffix,
  SHIFTING,
} from "../ctype/random-files.ts";
import type { Suite } from "../suite.ts";

type Args = [from: string, to: string, hex: string];

const LOCALE = "C.UTF-8";
const SUFFIXES = ["", "", "//TRANSLIT", "//IGNORE"];

/** Every way to cut the bytes in two, and the cut into single bytes. */
function* splits(bytes: Uint8Array): Generator<Uint8Array[]> {
  for (let at = 0; at <= bytes.length; at++) yield [bytes.subarray(0, at), bytes.subarray(at)];
  yield [...Array.from(bytes, (byte) => Uint8Array.of(byte)), new Uint8Array()];
}

/** Whole and damaged text, from and to each codeset of files. However the input is split, the outcome is glibc's. */
export default {
  *cases(random) {
    selectLocale(LOCALE);
    for (const codeset of new Set([...FILE_CODESETS, ...singleByteCodesets()])) {
      const count = SHIFTING.test(codeset) || JOINING.test(codeset) ? 200 : 4;
      for (let i = 0; i < count; i++) {
        const [from, to] = i % 2 ? [codeset, "UTF-8"] : ["UTF-8", codeset];
        const bytes = randomFile(random, from, to, 12);
        const target = to + randomSuffix(random, SUFFIXES, to);
        yield [LOCALE, [from, target, bytes.toString("hex")], [glibcOutcome(bytes, from, target)]];
      }
    }
  },
  ask(locale, from, to, hex) {
    const outcomes = new Map<string, unknown>();
    for (const pieces of splits(Buffer.from(hex, "hex"))) {
      const { output, offset } = convertPieces(pieces, { from, to, locale });
      const result = outcome(from, to, output, offset);
      outcomes.set(JSON.stringify(result), result);
    }
    return [...outcomes.values()];
  },
  recorded: 400,
} satisfies Suite<Args>;
