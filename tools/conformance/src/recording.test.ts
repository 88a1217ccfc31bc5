import { OTHER_RELEASES } from "@loc/glibc";
import { expect, test } from "vitest";
import { findDifference, loadSuite, SUITE_NAMES } from "./compare.ts";
import { readRecording } from "./recording.ts";
import { withGlibc } from "./releases/release-run.ts";

const differences = (suite, cases) =>
  cases.flatMap((entry) => findDifference(suite, entry) ?? []).slice(0, 10);

for (const name of SUITE_NAMES) {
  const suite = await loadSuite(name);
  if (!suite.recorded) continue;
  test(`${name} gives glibc's recorded answers`, () => {
    const cases = readRecording(name);
    expect(cases.length).toBeGreaterThan(0);
    expect(differences(suite, cases)).toEqual([]);
  });
  for (const release of Object.keys(OTHER_RELEASES)) {
    const cases = readRecording(name, release);
    if (!cases.length) continue;
    test(`${name} gives the recorded answers of glibc ${release}`, () => {
      expect(withGlibc(release, () => differences(suite, cases))).toEqual([]);
    });
  }
}

test.each(Object.keys(OTHER_RELEASES))("glibc %s has recordings", (release) => {
  expect(SUITE_NAMES.filter((name) => readRecording(name, release).length)).toEqual(
    expect.arrayContaining(["names", "localeconv", "strcoll", "ctype-tables", "time-langinfo"]),
  );
});
