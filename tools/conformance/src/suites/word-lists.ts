import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createCollator, sortByLocale } from "@loc/collate";
import type { Suite } from "../suite.ts";

type Args = [list: string, encoding: "utf8" | "latin1"];

/** Debian's wngerman, wfrench, wswedish, wspanish and wpolish. fr_CA reads accents from the end of the word. */
const LISTS: readonly [locale: string, ...Args][] = [
  ["de_DE.UTF-8", "ngerman", "utf8"],
  ["fr_FR.UTF-8", "french", "utf8"],
  ["fr_CA.UTF-8", "french", "utf8"],
  ["sv_SE", "swedish", "latin1"],
  ["es_ES.UTF-8", "spanish", "utf8"],
  ["pl_PL.UTF-8", "polish", "utf8"],
];

const pathOf = (list: string): string => `/usr/share/dict/${list}`;
const digest = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** Whole word lists, against GNU `sort`. */
export default {
  *cases() {
    for (const [locale, list, encoding] of LISTS) {
      const env = { PATH: process.env.PATH, LC_ALL: locale };
      const sorted = execFileSync("sort", ["--parallel=1", pathOf(list)], { env, maxBuffer: 2 ** 28 });
      yield [locale, [list, encoding], { sha256: digest(sorted), outOfOrder: [] }];
    }
  },
  ask(locale, list, encoding) {
    // Some lists come sorted, so they are turned round.
    const words = readFileSync(pathOf(list), encoding).split("\n").slice(0, -1).reverse();
    const sorted = sortByLocale(words, { locale });
    const compare = createCollator(locale);
    return {
      sha256: digest(Buffer.from(`${sorted.join("\n")}\n`, encoding)),
      outOfOrder: sorted.filter((word, i) => i > 0 && compare(sorted[i - 1]!, word) > 0).slice(0, 10),
    };
  },
  recorded: 0,
} satisfies Suite<Args>;
