import { expect, test, vi } from "vitest";
import { memoize } from "./memoize.ts";

test("it keeps no more than its capacity, and no long key", () => {
  const compute = vi.fn((key) => key.length);
  const lengthOf = memoize(compute, 2);
  const long = "x".repeat(2000);
  expect(["a", "__proto__", "a", "ccc", "a", long, long].map((key) => lengthOf(key))).toEqual([
    1, 9, 1, 3, 1, 2000, 2000,
  ]);
  expect(compute.mock.calls.flat()).toEqual(["a", "__proto__", "ccc", "a", long, long]);
});
