// The history against the bundled tables, so that a release cannot be added without its history.
import { findCategory, folderName, LC_COLLATE, LC_CTYPE } from "@loc/core";
import { expect, test } from "vitest";
import {
  compareSystems,
  diffLocales,
  glibcLocale,
  glibcOrder,
  glibcReleases,
  glibcSource,
} from "../index.ts";
import { differingRanges, mergeRanges } from "../ranges.ts";
import { ADDED_IN, FIRST_VERSION, LAST_VERSION, ORDER_CHANGES, REMOVED_IN } from "./history.ts";

const RELEASES = glibcReleases();
const PAIRS = RELEASES.flatMap((from, i) => RELEASES.slice(i + 1).map((to) => [from, to]));
const NAMES = [...new Set(RELEASES.flatMap((release) => [...glibcSource(release).names()]))];

const minorOf = (release) => Number(release.split(".")[1]);
const familyOf = (name) => name.replace(/\.[^@]*|@euro$/g, "");
const has = (release, name) => glibcSource(release).find(folderName(name)) !== undefined;
const asDebians = (release) => `${release}-1+deb0`;
const dataOf = (category, release, name) => findCategory(category).data(glibcLocale(release, name));
const sharedNames = (from, to) => NAMES.filter((name) => has(from, name) && has(to, name));

test("the history reaches the newest release, and names only real locales", () => {
  expect(minorOf(RELEASES.at(-1))).toBeLessThanOrEqual(LAST_VERSION);
  const named = [...ORDER_CHANGES.keys(), ...ADDED_IN.keys(), ...REMOVED_IN.keys()];
  expect(NAMES.map(familyOf)).toEqual(expect.arrayContaining(named));
});

test.each(RELEASES)("%s has the locales that the history gives it, and Debian's C.UTF-8", (release) => {
  const version = minorOf(release);
  const isDue = (family) =>
    (ADDED_IN.get(family) ?? 0) <= version && version < (REMOVED_IN.get(family) ?? Infinity);
  expect(NAMES.filter((name) => has(release, name))).toEqual(
    NAMES.filter((name) => name === "C.UTF-8" || isDue(familyOf(name))),
  );
});

test.each(PAIRS)("from %s to %s, the verdict on each order is that of the tables", (from, to) => {
  for (const name of sharedNames(from, to)) {
    const [difference] = diffLocales(glibcLocale(from, name), glibcLocale(to, name), {
      categories: [LC_COLLATE],
    });
    const { verdict } = compareSystems(asDebians(from), asDebians(to), name).order;
    expect([name, verdict]).toEqual([name, difference ? (difference.reason ?? "changed") : "same"]);
  }
});

test.each(PAIRS)("from %s to %s, the characters that changed are those of the tables", (from, to) => {
  for (const name of sharedNames(from, to)) {
    const [a, b] = [dataOf(LC_CTYPE, from, name), dataOf(LC_CTYPE, to, name)];
    const recased = mergeRanges([...differingRanges(a.upper, b.upper), ...differingRanges(a.lower, b.lower)]);
    const reclassified = [...a.classes].flatMap(([key, steps]) => differingRanges(steps, b.classes.get(key)));
    const verdicts = compareSystems(asDebians(from), asDebians(to), name);
    const listed = verdicts.classes.characters;
    expect(`${name} ${verdicts.case.characters}`).toBe(`${name} ${recased}`);
    expect(`${name} ${mergeRanges([...listed, ...reclassified])}`).toBe(`${name} ${listed}`);
  }
});

test("in every version, two orders that are called the same have one table", () => {
  const names = NAMES.filter((name) => ORDER_CHANGES.has(familyOf(name)) || ADDED_IN.has(familyOf(name)));
  for (let version = FIRST_VERSION; version < LAST_VERSION; version++) {
    for (const name of names) {
      const systems = [`2.${version}`, `2.${version + 1}`];
      const { verdict } = compareSystems(...systems, name).order;
      if (verdict === "unknown") continue;
      const [from, to] = systems.map((system) => glibcOrder(system, name));
      const isSame = diffLocales(from, to, { categories: [LC_COLLATE] }).length === 0;
      expect([name, version, isSame]).toEqual([name, version, verdict === "same"]);
    }
  }
});
