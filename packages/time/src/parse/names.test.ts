import fc from "fast-check";
import { expect, test } from "vitest";
import { readName, toNames } from "./names.ts";
import { Scanner } from "./scanner.ts";

test("the tree finds the name that trying each one finds", () => {
  // Some of these are a power of two apart, and so want the same slot.
  const text = fc.string({ unit: fc.constantFrom(..."abABäÄ\0\u4e00\u4e40\u4f00\uffff"), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(text, { maxLength: 40 }), text, (names, text) => {
      const fitting = names.filter((name) => text.toLowerCase().startsWith(name.toLowerCase()));
      const [longest] = fitting.toSorted((a, b) => b.length - a.length);
      const scanner = new Scanner(text);
      const found = readName(scanner, toNames(names.map((name) => [name, name])));
      expect([found, scanner.offset]).toEqual([longest, longest?.length ?? 0]);
    }),
    { numRuns: 2000 },
  );
});
