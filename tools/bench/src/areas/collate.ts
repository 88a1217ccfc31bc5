import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createCollator, sortByLocale, strcoll, strxfrm } from "@loc/collate";
import { LC_ALL, setlocale } from "@loc/core";
import type { Area, Race, Timer } from "../area.ts";
import { germanWords, unicodeNoise } from "../collate/inputs.ts";
import { glibc, js, read, startUp } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";
const NOISE = 2_600_000;

/** Times a sort that takes seconds. Its texts are made when it runs, and not kept. */
function onePass(makeTexts: () => string[], locale: string): Timer {
  return () => {
    const texts = makeTexts();
    const start = performance.now();
    sortByLocale(texts, { locale });
    return (performance.now() - start) * 1e6;
  };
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
      loc: js(() => {
        let sum = 0;
        for (let i = 0; i < words.length; i++) sum += read(strxfrm(words[i]!, LOCALE));
        return sum;
      }),
      peers: { glibc: glibc("collate", [LOCALE, "strxfrm"], words) },
    };

    setlocale(LC_ALL, LOCALE);
    yield {
      title: "strcoll of each of those words and the next, in the current locale",
      operations: words.length - 1,
      loc: js(() => {
        let sum = 0;
        for (let i = 1; i < words.length; i++) sum += strcoll(words[i - 1]!, words[i]!);
        return sum;
      }),
      peers: {
        glibc: glibc("collate", [LOCALE, "strcoll"], words),
        "Intl.Collator": js(() => {
          let sum = 0;
          for (let i = 1, { compare } = intl; i < words.length; i++) sum += compare(words[i - 1]!, words[i]!);
          return sum;
        }),
      },
    };
    setlocale(LC_ALL, "C");

    const million = germanWords(1_000_000);
    const tenth = million.slice(0, 100_000);
    yield {
      title: "sortByLocale of 100,000 words and compounds, beside ten times as many",
      operations: 1,
      loc: js(() => sortByLocale(tenth, { locale: LOCALE })),
      peers: { "loc, a million": js(() => sortByLocale(million, { locale: LOCALE })) },
    };

    yield {
      title:
        "sortByLocale of 2.6 million short texts from all of Unicode, which tie at the first level, per text",
      operations: NOISE,
      loc: onePass(() => unicodeNoise(NOISE), "en_US.UTF-8"),
      peers: { "loc, as many German words": onePass(() => germanWords(NOISE), LOCALE) },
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
