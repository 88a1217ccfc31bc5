import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, textOf } from "./stray-bytes.ts";

test("any bytes come back from their text, and UTF-8 reads as itself", () => {
  const text = fc.string({ unit: "binary" });
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    text.map((each) => Buffer.from(each)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(bytesOf(textOf(Buffer.concat(pieces)))).toEqual(Buffer.concat(pieces));
    }),
  );
  fc.assert(fc.property(text, (each) => textOf(Buffer.from(each)) === each));
});
