import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Progress } from "./progress.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function shown(isTTY: boolean) {
  const written: string[] = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  for (const [wait, bytes, total] of [
    [900, 1e6, 1e8],
    [200, 25e6, 1e8],
    [10, 26e6, 1e8],
    [500, 3e7, NaN],
  ]) {
    vi.advanceTimersByTime(wait!);
    progress.show("read", bytes!, total);
  }
  progress.clear();
  return written;
}

test("a terminal gets a figure now and then after the first second, and a clean line at the end", () => {
  expect(shown(true)).toEqual([
    "\rloc sort: read 25 MB (25%)",
    "\rloc sort: read 30 MB      ",
    `\r${" ".repeat(26)}\r`,
  ]);
});

test("a file gets nothing", () => {
  expect(shown(false)).toEqual([]);
});
