import { createCollator, sortKey, strcoll, strxfrm } from "@loc/collate";
import type { Case } from "../suite.ts";
import { comparableEncoder, glibcKey, glibcOrder } from "./glibc-order.ts";

const plainOrder = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Sorts the texts that glibc's current locale can compare, and yields each with the next, and `strcoll` of the two. */
export function* neighbours(locale: string, texts: Iterable<string>): Generator<Case<[string, string]>> {
  const encode = comparableEncoder();
  const sorted = [...texts].flatMap((text) => {
    const bytes = encode(text);
    return bytes ? { text, bytes, key: glibcKey(bytes) } : [];
  });
  // The keys give nearly the right order, and save most of the calls.
  sorted.sort((a, b) => plainOrder(a.key, b.key)).sort((a, b) => glibcOrder(a.bytes, b.bytes));
  for (let i = 1; i < sorted.length; i++) {
    const [a, b] = i % 2 ? [sorted[i - 1]!, sorted[i]!] : [sorted[i]!, sorted[i - 1]!];
    yield [locale, [a.text, b.text], glibcOrder(a.bytes, b.bytes)];
  }
}

/** loc's order of two texts. If its functions disagree with each other, all their answers. */
export function askOrder(locale: string, a: string, b: string): unknown {
  const answers = {
    strcoll: strcoll(a, b, locale),
    createCollator: createCollator(locale)(a, b),
    strxfrm: plainOrder(strxfrm(a, locale), strxfrm(b, locale)),
    sortKey: Buffer.compare(sortKey(a, locale), sortKey(b, locale)),
  };
  return new Set(Object.values(answers)).size === 1 ? answers.strcoll : answers;
}
