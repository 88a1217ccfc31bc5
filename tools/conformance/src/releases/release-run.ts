import { useGlibc } from "@loc/releases/bare";
import "@loc/releases/data/all";
import { localeconv } from "@loc/core";
import { BUNDLED_RELEASE } from "@loc/glibc";
import "@loc/numeric";
import { findDifference } from "../compare.ts";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";

const RECORDED = { changed: 60, unchanged: 15 };

type Rule = (locale: string, format: string, entry: Case) => boolean;

/** en_SE's formats have a `%:z`, which glibc prints as it stands. loc knows it. */
const hasColonZone: Rule = (locale, _, entry) =>
  locale.startsWith("en_SE") && JSON.stringify(entry).includes("%:z");

/** The cases in which glibc's functions after 2.36 do not answer as loc's, which are the same in every release. */
const LATER_DIFFERENCES: Readonly<Record<string, readonly Rule[]>> = {
  // wcsftime ignores flags and widths on %Z, though strftime does not.
  strftime: [hasColonZone, (_, format) => /%[-_0^#\d]+[EO]?Z/.test(format)],
  "strptime-round-trip": [hasColonZone],
  sprintf: [
    // swprintf cuts a grouped number short where the separator is empty, though sprintf does not.
    (locale, format) => format.includes("'") && !localeconv(locale).thousands_sep,
    // Separators no longer count towards an integer's precision.
    (_, format) => /'.*\..*[diuoxX]$/.test(format),
  ],
};

/** The same before 2.36. */
const EARLIER_DIFFERENCES: typeof LATER_DIFFERENCES = {
  // C is built into the library, and had other rules in the first block.
  transliteration: [(locale, _, [, [, first]]) => locale === "C" && first === 0],
};

/** A suite as it runs on a release. loc's side of it must run under `useGlibc`. */
export function suiteOnRelease(name: string, suite: Suite, release: string): Suite {
  const rules = (release > BUNDLED_RELEASE ? LATER_DIFFERENCES : EARLIER_DIFFERENCES)[name] ?? [];
  return {
    ...suite,
    *cases(random) {
      for (const entry of suite.cases(random))
        if (!rules.some((rule) => rule(entry[0], String(entry[1][0]), entry))) yield entry;
    },
  };
}

/** Runs a callback in which names mean a release's locales. */
export function withGlibc<T>(release: string, run: () => T): T {
  const undo = useGlibc(release);
  try {
    return run();
  } finally {
    undo();
  }
}

/** The cases to record of a release: mostly those that the default data would fail. */
export function sampleRelease(suite: Suite, cases: readonly Case[], random: Random): Case[] {
  const changed = withGlibc(BUNDLED_RELEASE, () => cases.filter((entry) => findDifference(suite, entry)));
  // One for each locale, so that a new locale, all of whose cases count, does not crowd out a changed value.
  const byLocale = new Map(random.sample(changed, Infinity).map((entry) => [entry[0], entry]));
  return [...random.sample(byLocale.values(), RECORDED.changed), ...random.sample(cases, RECORDED.unchanged)];
}
