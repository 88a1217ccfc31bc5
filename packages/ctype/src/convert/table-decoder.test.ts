import "./named-codec.ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unpackLists } from "../bundled/lists.ts";
import { providedCodesets } from "../bundled/provide-codeset.ts";
import { SINGLE_BYTE } from "../generated/single-byte.ts";
import { WINDOW } from "./short-codes.ts";
import { TableDecoder } from "./table-decoder.ts";

const bytesOfCode = (code) =>
  [24, 16, 8, 0].map((shift) => (code >>> shift) & 0xff).slice(Math.clz32(code) >> 3);

const TABLES = Object.entries({ ...SINGLE_BYTE, ...providedCodesets }).filter(([, { both }]) => both);

test.each(TABLES)(
  "%s decodes alike with and without the table of short codes, across a window's end too",
  (_, packed) => {
    const tuned = new TableDecoder(packed);
    const plain = new TableDecoder(packed, () => new Uint16Array(0x10100));
    const codes = [0x61, ...unpackLists(packed.both)[0]];
    const code = fc.nat(codes.length - 1).map((i) => bytesOfCode(codes[i]));
    const part = fc.oneof({ weight: 9, arbitrary: code }, fc.tuple(fc.nat(255)), fc.constant([0]));
    const padding = fc.oneof(fc.constant(0), fc.integer({ min: WINDOW.length - 6, max: WINDOW.length }));
    fc.assert(
      fc.property(fc.array(part), padding, fc.boolean(), (parts, length, last) => {
        const bytes = Uint8Array.from(parts.flat());
        const { text, end, invalid } = plain.decode(bytes, last);
        // No codeset joins a space and a mark.
        const padded = Buffer.concat([Buffer.alloc(length, " "), bytes]);
        expect(tuned.decode(padded, last)).toEqual({
          text: " ".repeat(length) + text,
          end: length + end,
          invalid,
        });
      }),
      { numRuns: 40 },
    );
  },
);
