import {
  type Locale,
  LocaleError,
  type LocaleSource,
  memoize,
  newlocaleFrom,
  quote,
  registerSource,
} from "@loc/core";
import { RELEASES } from "./generated/names.ts";
import { createReleaseSource } from "./release-source.ts";

const knownSource = /* @__PURE__ */ memoize(createReleaseSource);

const minorOf = (version: unknown): number =>
  Number(/^2\.(\d+)/.exec(typeof version === "string" ? version : "")?.[1]);

/** A sentence on the releases on either side of a version, if it is one. */
function nameNearest(version: string): string {
  const older = RELEASES.findLast((release) => minorOf(release) <= minorOf(version));
  const newer = RELEASES.find((release) => minorOf(release) >= minorOf(version));
  const nearest = [...new Set([older, newer])].filter(Boolean);
  return nearest.length ? ` The nearest ${nearest.length > 1 ? "are" : "is"} ${nearest.join(" and ")}.` : "";
}

/** A release as a source of locales, for core's `newlocaleFrom`. Its `names()` lists them without choosing it. */
export function glibcSource(release: string): LocaleSource {
  const wanted = release === "latest" ? RELEASES.at(-1)! : release;
  if (RELEASES.includes(wanted)) return knownSource(wanted);
  throw new LocaleError(
    "ENOENT",
    `loc has no glibc ${quote(release)}.${nameNearest(release)} Choose ${RELEASES.map(quote).join(", ")} or "latest".`,
  );
}

/** The releases of glibc that loc has, the oldest first. */
export function glibcReleases(): string[] {
  return [...RELEASES];
}

/**
 * Makes names mean the locales of a release of glibc, in place of the bundled ones of 2.36. Call it before
 * `setlocale`, since a `Locale` that exists keeps its data. An unknown release throws `ENOENT`.
 *
 * @param release One of {@link glibcReleases}, or `"latest"`.
 * @returns A function that undoes this call.
 * @example useGlibc("2.41")
 */
export function useGlibc(release: string): () => void {
  return registerSource(glibcSource(release));
}

/**
 * `newlocale` in one release, whatever `useGlibc` and `useSystemLocales` chose. Private locales still come first.
 *
 * @example strfmon_l(glibcLocale("2.41", "bg_BG.UTF-8"), "%n", 5) // "5,00 €"
 */
export function glibcLocale(
  release: string,
  spec: string | Readonly<Record<string, string | undefined>>,
): Locale {
  return newlocaleFrom([glibcSource(release)], spec);
}
