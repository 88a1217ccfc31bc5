import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { sprintf } from "@loc/numeric";
import { expect, test } from "vitest";
import { strfmon, strfmon_l } from "./index.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function heapAfter(use, from, to) {
  for (let i = from; i < to; i++) use(i);
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

// Kept for good, each of these would take 500 bytes or more.
test.each([
  ["strfmon formats", (i) => strfmon(`${i} %n`, 1)],
  ["sprintf formats", (i) => sprintf(`${i} %d`, 1)],
  ["locale names", (i) => strfmon_l(`de_DE.UTF-8@x${i}`, "%n", 1)],
])("distinct %s leave the heap bounded", (_, use) => {
  const before = heapAfter(use, 0, 2048);
  expect(heapAfter(use, 2048, 2048 * 11) - before).toBeLessThan(4e6);
});
