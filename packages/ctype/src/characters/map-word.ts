import { look, type Lookup } from "./lookup.ts";

const LONGEST_WORD = 24;
const FIRST_SURROGATE = 0xd800;

const u = /* @__PURE__ */ new Uint16Array(LONGEST_WORD);
const of = String.fromCharCode as (...units: (number | undefined)[]) => string;

/** What each code unit maps to, or 0 where that takes more than one unit to say. */
export function unitTable(lookup: Lookup<Int32Array>): Uint16Array {
  const table = new Uint16Array(0x10000);
  for (let unit = 0; unit < FIRST_SURROGATE; unit++) {
    const mapped = unit + look(lookup, unit);
    if (mapped <= 0xffff) table[unit] = mapped;
  }
  return table;
}

/**
 * `mapText` for a short text of units that the table has, or else `undefined`. Only a call with a fixed number of
 * arguments makes a string faster than the engine changes case.
 */
export function mapWord(table: Uint16Array, text: string): string | undefined {
  const { length } = text;
  if (length > LONGEST_WORD) return undefined;
  for (let at = 0; at < length; at++) if (!(u[at] = table[text.charCodeAt(at)]!)) return undefined;
  // prettier-ignore
  switch (length) {
    case 1: return of(u[0]);
    case 2: return of(u[0], u[1]);
    case 3: return of(u[0], u[1], u[2]);
    case 4: return of(u[0], u[1], u[2], u[3]);
    case 5: return of(u[0], u[1], u[2], u[3], u[4]);
    case 6: return of(u[0], u[1], u[2], u[3], u[4], u[5]);
    case 7: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6]);
    case 8: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]);
    case 9: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8]);
    case 10: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9]);
    case 11: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10]);
    case 12: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11]);
    case 13: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11],
      u[12]);
    case 14: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11],
      u[12], u[13]);
    case 15: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11],
      u[12], u[13], u[14]);
    case 16: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11],
      u[12], u[13], u[14], u[15]);
    default: return of(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11],
      u[12], u[13], u[14], u[15], u[16], u[17], u[18], u[19], u[20], u[21], u[22], u[23]).slice(0, length);
  }
}
