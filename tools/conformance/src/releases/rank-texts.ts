// Ranks texts by `strcoll`, on the glibc that runs this. Input and output are JSON, by locale: lists of texts, and of
// their ranks. Texts that tie have one rank, and one that the locale cannot compare has null.
import { readFileSync } from "node:fs";
import { selectLocale } from "@loc/glibc";
import { comparableEncoder, glibcKey, glibcOrder } from "../collate/glibc-order.ts";

function rankTexts(locale: string, texts: readonly string[]): (number | null)[] {
  selectLocale(locale);
  const encode = comparableEncoder();
  const sorted = texts
    .flatMap((text, at) => {
      const bytes = encode(text);
      return bytes ? { at, bytes, key: glibcKey(bytes) } : [];
    })
    // The keys give nearly the right order, and save most of the calls.
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .sort((a, b) => glibcOrder(a.bytes, b.bytes));
  const ranks = new Array<number | null>(texts.length).fill(null);
  let rank = 0;
  sorted.forEach(
    ({ at, bytes }, i) => (ranks[at] = i && glibcOrder(sorted[i - 1]!.bytes, bytes) ? ++rank : rank),
  );
  return ranks;
}

const questions = Object.entries(JSON.parse(readFileSync(0, "utf8")) as Record<string, string[]>);
console.log(
  JSON.stringify(Object.fromEntries(questions.map(([name, texts]) => [name, rankTexts(name, texts)]))),
);
