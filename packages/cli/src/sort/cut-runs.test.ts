import { tmpdir } from "node:os";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BlockSorter } from "./block-sorter.ts";
import { cutRuns } from "./cut-runs.ts";
import { createLineOrder } from "./line-order.ts";
import { Runs } from "./runs.ts";

const blockOf = (lines: string[]) => Buffer.from(lines.map((line) => `${line}\n`).join(""));

test.each([
  { letters: "n", stable: true, unique: false },
  { letters: "nr", stable: false, unique: true },
  { letters: "", stable: false, unique: false },
])("sorting the slices of runs gives what one sort of all lines does, with %j", async (flags) => {
  const order = await createLineOrder({ ...flags, keys: [], delimiter: "\n" });
  const sorter = new BlockSorter(order);
  const line = fc.oneof(fc.constant(""), fc.stringMatching(/^[0-3] [ab]{0,3}(x{70})?$/));
  const groups = fc.array(fc.array(line, { maxLength: 30 }), { maxLength: 6 });
  const property = fc.asyncProperty(groups, fc.integer({ min: 1, max: 200 }), async (lists, windowSize) => {
    const files = new Runs([tmpdir()], 0);
    const blocks = lists.map((lines) => sorter.sort(blockOf(lines)));
    const runs = await Promise.all(blocks.map((block, i) => (i % 2 ? files.write([block]) : block)));
    const slices = [...cutRuns(runs, order, windowSize)];
    files.removeAll();
    const merged = slices.map(({ block, isSorted }) => (isSorted ? block : sorter.sort(block))).join("");
    expect(merged).toBe(sorter.sort(blockOf(lists.flat())).toString());
  });
  await fc.assert(property, { numRuns: 200 });
});
