import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeShort } from "./decode-short.ts";

test("the tuned decoder gives what Node's does, for just the bytes that it is meant for", () => {
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.nat(0x810).map((point) => Buffer.from(String.fromCharCode(point))) },
    fc.constantFrom(0x80, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xff).map((byte) => Buffer.of(byte)),
  );
  const property = fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
    const bytes = Buffer.concat(pieces);
    const isMeant = bytes.length <= 64 && isUtf8(bytes) && bytes.every((byte) => byte < 0xe0);
    expect(decodeShort(bytes.toString("latin1"))).toBe(isMeant ? bytes.toString() : undefined);
  });
  fc.assert(property, { numRuns: 2000 });
});
