import "@loc/ctype";
import { findCategory, LC_CTYPE } from "@loc/core";
import type { CtypeData } from "@loc/ctype";
import { countPoints, differingRanges, mergeRanges, parseRanges, type Range } from "../ranges.ts";
import { glibcLocale } from "../use-glibc.ts";
import { crossesFirstVersion, releasesWith, whyUncovered } from "./coverage.ts";
import { FIRST_VERSION, UNICODE_UPDATES, type UnicodeUpdate } from "./history.ts";
import type { KnownLocale } from "./identify-locale.ts";
import type { Bundled, Glibc } from "./parse-system.ts";
import { changed, type CharacterVerdict, same, unknown } from "./verdict.ts";

/** The verdicts on `LC_CTYPE`. */
export interface CharacterVerdicts {
  /** On `toupper` and `tolower`. */
  readonly case: CharacterVerdict;
  /** On classes such as `alpha`. */
  readonly classes: CharacterVerdict;
}

/** Whether a system has an update. Without a vendor, a version to which Debian backported it may or may not. */
function hasUpdate({ version, vendor }: Glibc, update: UnicodeUpdate): boolean | "maybe" {
  if (version === update.debianVersion) return vendor ? vendor === "debian" : "maybe";
  return version >= update.version;
}

/** The updates that one system has and the other lacks: those for which that is sure, and all for which it may be. */
function updatesBetween(from: Glibc, to: Glibc): Record<"sure" | "possible", UnicodeUpdate[]> {
  const isOpen = (update: UnicodeUpdate): boolean =>
    [from, to].some((side) => hasUpdate(side, update) === "maybe");
  const possible = UNICODE_UPDATES.filter(
    (update) => isOpen(update) || hasUpdate(from, update) !== hasUpdate(to, update),
  );
  return { possible, sure: possible.filter((update) => !isOpen(update)) };
}

function unicodeNames(updates: readonly UnicodeUpdate[]): string {
  const names = updates.map(({ unicode }) => unicode);
  return `Unicode ${names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(" and ")}`;
}

function unknownBackport({ unicode, debianVersion }: UnicodeUpdate): CharacterVerdict {
  return unknown(
    `Debian's glibc 2.${debianVersion} has Unicode ${unicode}, and other vendors' does not. Name the distribution, such as debian:11.`,
  );
}

function compareCase(from: Glibc, to: Glibc): CharacterVerdict {
  const updates = updatesBetween(from, to);
  const sure = updates.sure.filter(({ recased }) => recased);
  const possible = updates.possible.filter(({ recased }) => recased);
  const characters = mergeRanges(possible.flatMap(({ recased }) => parseRanges(recased)));
  if (!possible.length) return same(`No character changed its case between ${from.label} and ${to.label}.`);
  if (!sure.length) return { ...unknownBackport(possible[0]!), characters };
  const count = `${sure.length < possible.length ? "up to " : ""}${countPoints(characters)}`;
  return { ...changed(`${unicodeNames(sure)} changed the case of ${count} characters.`), characters };
}

/** The characters whose classes differ between the bundled releases before and after an update, if there are both. */
function reclassified(update: UnicodeUpdate, locale: KnownLocale): Range[] | undefined {
  const releases = releasesWith(locale);
  const before = releases.findLast((bundled) => !hasUpdate(bundled, update));
  const after = releases.find((bundled) => hasUpdate(bundled, update));
  if (!before || !after) return undefined;
  const classesIn = ({ release }: Bundled): CtypeData["classes"] =>
    (findCategory(LC_CTYPE)!.data(glibcLocale(release, locale.name)) as object as CtypeData).classes;
  const [from, to] = [classesIn(before), classesIn(after)];
  return [...new Set([...from.keys(), ...to.keys()])].flatMap((name) =>
    differingRanges(from.get(name), to.get(name)),
  );
}

function compareClasses(from: Glibc, to: Glibc, locale: KnownLocale): CharacterVerdict {
  const { sure, possible } = updatesBetween(from, to);
  if (!possible.length) return same(`${from.label} and ${to.label} have the same version of Unicode.`);
  const verdict = sure.length
    ? changed(`${unicodeNames(sure)} added characters to classes such as alpha.`)
    : unknownBackport(possible[0]!);
  const lists = possible.map((update) => reclassified(update, locale));
  return lists.every((list) => list !== undefined)
    ? { ...verdict, characters: mergeRanges(lists.flat()) }
    : verdict;
}

/** Compares a locale's case and classes on two systems with glibc. */
export function compareCharacters(from: Glibc, to: Glibc, locale: KnownLocale): CharacterVerdicts {
  const doubt = whyUncovered(from, locale) ?? whyUncovered(to, locale);
  if (!doubt) return { case: compareCase(from, to), classes: compareClasses(from, to, locale) };
  // What else changed outside the history is not known, so there is no list of characters.
  const verdict =
    crossesFirstVersion(from, to) && locale.family !== "C"
      ? changed(`glibc 2.${FIRST_VERSION} took up a version of Unicode that changed case and classes.`)
      : unknown(doubt);
  return { case: verdict, classes: verdict };
}
