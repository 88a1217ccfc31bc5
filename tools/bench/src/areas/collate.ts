import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createCollator, sortByLocale, strcoll, strxfrm } from "@loc/collate";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";
import type { Area, Race, Timer } from "../area.ts";
import { glibc, js, read, startUp } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";

/** Shuffled words of Debian's `wngerman`. Past its 356,010 come compounds of two, so that all differ. */
function germanWords(count: number): string[] {
  const generator = xoroshiro128plus(1);
  const below = (end: number): number => unsafeUniformIntDistribution(0, end - 1, generator);
  const words = readFileSync("/usr/share/dict/ngerman", "utf8").trimEnd().split("\n");
  for (const known = words.length; words.length < count;)
    words.push(words[below(known)]! + words[below(known)]);
  for (let i = words.length - 1; i > 0; i--) {
    const other = below(i + 1);
    [words[i], words[other]] = [words[other]!, words[i]!];
  }
  // As if read from a shuffled file.
  return words.slice(0, count).join("\n").split("\n");
}

/** Times a new process's first comparison, which decodes the locale's table. */
function firstComparison(locale: string): Timer {
  const program = `import { strcoll } from "@loc/collate";
    const start = performance.now();
    strcoll("Äpfel", "apfel", "${locale}");
    console.log((performance.now() - start) * 1e6);`;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const run = (): number =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd }));
  return () => Math.min(run(), run(), run());
}

export default {
  *races(): Generator<Race> {
    const words = germanWords(100_000);
    const intl = new Intl.Collator("de-DE");
    const sortWords = js(() => sortByLocale(words, { locale: LOCALE }));
    const sortWithIntl = js(() => words.toSorted(intl.compare));
    yield {
      title: `sortByLocale of 100,000 shuffled German words in ${LOCALE}`,
      operations: 1,
      loc: sortWords,
      peers: {
        "glibc's qsort and strcoll": glibc("collate", [LOCALE, "qsort"], words),
        "Intl.Collator": sortWithIntl,
        localeCompare: js(() => words.toSorted((a, b) => a.localeCompare(b, "de-DE"))),
      },
    };
    yield {
      title: "words.sort(createCollator()) of the same words",
      operations: 1,
      loc: js(() => words.toSorted(createCollator(LOCALE))),
      peers: { "Intl.Collator": sortWithIntl },
    };
    yield {
      title: "strxfrm of each of those words",
      operations: words.length,
      loc: js(() => words.reduce((sum, word) => sum + read(strxfrm(word, LOCALE)), 0)),
      peers: { glibc: glibc("collate", [LOCALE, "strxfrm"], words) },
    };

    const million = germanWords(1_000_000);
    const tenth = million.slice(0, 100_000);
    yield {
      title: "sortByLocale of 100,000 words and compounds, beside ten times as many",
      operations: 1,
      loc: js(() => sortByLocale(tenth, { locale: LOCALE })),
      peers: { "loc, a million": js(() => sortByLocale(million, { locale: LOCALE })) },
    };

    // The worst case: the texts differ from the start, but only at the last level, and are all backward runs.
    const compareLong = (length: number): Timer => {
      const [a, b] = ["\u0001", "\u0002"].map((first) => first.padEnd(length, "12-34.5"));
      return js(() => strcoll(a!, b!, LOCALE));
    };
    yield {
      title: "strcoll of two nearly equal strings of 100 KB, beside ten times the length",
      operations: 1,
      loc: compareLong(100_000),
      peers: { "loc, 1 MB": compareLong(1_000_000) },
    };
    for (const locale of [LOCALE, "sv_SE.UTF-8", "cmn_TW"])
      yield {
        title: `The first comparison in ${locale}`,
        operations: 1,
        loc: firstComparison(locale),
        peers: {},
      };
    yield startUp("importing @loc/collate", `import "@loc/collate";`);
  },
  bundles: {
    "collate, de_DE alone": `import "@loc/collate/locales/de_DE"; export * from "@loc/collate/bare";`,
    "collate, all locales": `export * from "@loc/collate";`,
  },
} satisfies Area;
