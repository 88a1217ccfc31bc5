import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strcoll } from "@loc/collate";
import { LC_COLLATE } from "@loc/core";
import { onRelease, releaseRoot, RELEASES, supportedLocales } from "@loc/glibc";
import { compareSystems, type Difference, diffLocales, glibcLocale } from "@loc/releases";
import { nearTexts } from "../collate/near-texts.ts";
import { COMMON_PIECES, ownPieces } from "../collate/pieces.ts";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";

type Args = [from: string, to: string, ...example: string[]];
type Ranks = readonly (number | null)[];

const RANK_TEXTS = fileURLToPath(new URL("../releases/rank-texts.ts", import.meta.url));

const changeOf = (locale: string, from: string, to: string): Difference | undefined =>
  diffLocales(glibcLocale(from, locale), glibcLocale(to, locale), { categories: [LC_COLLATE] })[0];

/** Whether an order changed, if the tables and the history agree on that. */
function hasChanged(locale: string, from: string, to: string): boolean | string {
  const byTables = changeOf(locale, from, to) !== undefined;
  const { verdict, reason } = compareSystems(`${from}-1+deb0`, `${to}-1+deb0`, locale).order;
  return verdict === (byTables ? "changed" : "same") ? byTables : reason;
}

/** Each locale's texts, ranked by a release's real library. */
function realRanks(release: string, texts: ReadonlyMap<string, readonly string[]>): Record<string, Ranks> {
  const [command, ...args] = onRelease(release, process.execPath, ...process.execArgv, RANK_TEXTS);
  const input = JSON.stringify(Object.fromEntries(texts));
  return JSON.parse(execFileSync(command, args, { input, encoding: "utf8", maxBuffer: Infinity }));
}

const signOf = (ranks: Ranks, a: number, b: number): number => Math.sign(ranks[a]! - ranks[b]!);

function disagree(before: Ranks, after: Ranks): boolean {
  const shared = [...before.keys()].filter((at) => before[at] !== null && after[at] !== null);
  shared.sort((a, b) => signOf(before, a, b));
  return shared.some(
    (at, i) => i > 0 && signOf(before, shared[i - 1]!, at) !== signOf(after, shared[i - 1]!, at),
  );
}

function* pairCases(from: string, to: string, random: Random): Generator<Case<Args>> {
  const [older, newer] = [from, to].map(
    (release) =>
      new Map(
        supportedLocales(releaseRoot(release)).map(({ name, folder }) => [name, join(folder, LC_COLLATE)]),
      ),
  );
  const names = [...older!.keys()].filter((name) => newer!.has(name));
  const texts = new Map<string, string[]>();
  for (const name of names) {
    if (readFileSync(older!.get(name)!).equals(readFileSync(newer!.get(name)!))) continue;
    const pieces = [...COMMON_PIECES, ...ownPieces(name)];
    const near = nearTexts(random, [...COMMON_PIECES, ...random.sample(pieces, 60)], 500);
    texts.set(name, [...(changeOf(name, from, to)?.example ?? []), ...pieces, ...near]);
  }
  const [before, after] = [realRanks(from, texts), realRanks(to, texts)];

  for (const name of names) {
    const ranks = texts.has(name) ? ([before[name]!, after[name]!] as const) : undefined;
    yield [name, [from, to], ranks !== undefined && disagree(...ranks)];
    const change = changeOf(name, from, to);
    if (!change || !ranks) continue;
    const signs = ranks.map((own) => (own[0] === null || own[1] === null ? null : signOf(own, 0, 1)));
    yield [name, [from, to, ...change.example!], signs[0] === signs[1] ? "no example of a change" : signs];
  }
}

/**
 * Whether each locale's order changed between neighbouring releases, and each example of a change, against the real
 * libraries. Equal compiled files are the same order. Otherwise both libraries sort all that the locale's source names.
 */
export default {
  *cases(random) {
    for (let i = 1; i < RELEASES.length; i++) yield* pairCases(RELEASES[i - 1]!, RELEASES[i]!, random);
  },
  ask: (locale, from, to, a, b) =>
    a === undefined
      ? hasChanged(locale, from, to)
      : [from, to].map((release) => strcoll(a, b!, glibcLocale(release, locale))),
  recorded: Infinity,
} satisfies Suite<Args>;
