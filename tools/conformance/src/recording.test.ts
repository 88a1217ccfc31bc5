import { expect, test } from "vitest";
import { findDifference, loadSuite, SUITE_NAMES } from "./compare.ts";
import { readRecording } from "./recording.ts";

for (const name of SUITE_NAMES) {
  const suite = await loadSuite(name);
  if (!suite.recorded) continue;
  test(`${name} gives glibc's recorded answers`, () => {
    const cases = readRecording(name);
    expect(cases.length).toBeGreaterThan(0);
    expect(cases.flatMap((entry) => findDifference(suite, entry) ?? []).slice(0, 10)).toEqual([]);
  });
}
