// The tuned path of `TableDecoder`. A short code has one or two bytes, is one code unit, and no further byte changes it.
import { SCRATCH } from "../code-units.ts";
import type { ByteTree } from "./byte-tree.ts";

/** A code of two bytes is its own index in the table. Those of one byte follow. */
const SINGLES = 0x10000;

/** The bytes being decoded. No code has more units than bytes, but the last may reach past the window. */
export const WINDOW: Uint8Array = /* @__PURE__ */ (() => new Uint8Array(SCRATCH.length - 2))();

/** How many units of `SCRATCH` are filled. */
export const output = { length: 0 };

/** The table of a codeset's short codes: the unit of each, and 0 for any other bytes. */
export function flattenShortCodes({ entries }: ByteTree): Uint16Array {
  const units = new Uint16Array(SINGLES + 0x100);
  const unitOf = (entry: number): number => (entry > 0 && entry <= 0xffff ? entry : 0);
  entries.subarray(0, 0x100).forEach((entry, lead) => {
    units[SINGLES + lead] = unitOf(entry);
    for (let byte = 0; entry < 0 && byte <= 0xff; byte++)
      units[(lead << 8) | byte] = unitOf(entries[byte - entry]!);
  });
  return units;
}

/** Decodes the short codes of `WINDOW` that begin before `stop`, and gives the offset of the first other. */
export const decodeShortCodes = /* @__PURE__ */ (() => {
  // The loop is twice as fast on arrays that the engine knows to be constant, and bundlers make a module's `const` a `var`.
  const view = new DataView(WINDOW.buffer);
  const units = SCRATCH;
  return (table: Uint16Array, start: number, stop: number): number => {
    // `| 0` spares the checks for overflow.
    let length = output.length | 0;
    let at = start | 0;
    while (at < stop) {
      const two = view.getUint16(at);
      let unit = table[two]!;
      if (unit !== 0) at = (at + 2) | 0;
      else if ((unit = table[SINGLES | (two >> 8)]!) !== 0) at = (at + 1) | 0;
      else break;
      units[length] = unit;
      length = (length + 1) | 0;
    }
    output.length = length;
    return at;
  };
})();
