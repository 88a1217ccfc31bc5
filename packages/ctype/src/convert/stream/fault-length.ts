// glibc's converters differ in how much they omit at bytes that are no character: the first, or all that look like one
// code. For a multibyte codeset, the first two bytes decide. Its steps map those to `NEEDED * needed + omitted`, where
// `needed` is how many bytes glibc waits for before it judges.
import { memoize } from "@loc/core";
import { unpackSteps } from "../../bundled/lists.ts";
import { FAULTS } from "../../generated/codeset-faults.ts";
import { valueAt } from "../../steps.ts";
import type { Codec } from "../codec.ts";

/** See above. */
export const NEEDED = 8;

const stepsOf = /* @__PURE__ */ memoize((codeset) => unpackSteps(FAULTS[codeset]!));

/** How many bytes to omit at `at`, where no character begins. It is 0 if the bytes end too soon to tell. */
export function faultLength({ name, unitSize = 1 }: Codec, bytes: Uint8Array, at: number): number {
  if (!FAULTS[name]) return unitSize;
  const value = valueAt(stepsOf(name), (bytes[at]! << 8) | (bytes[at + 1] ?? 0));
  if (at + Math.floor(value / NEEDED) > bytes.length) return 0;
  // Only in GB18030 does the third byte count: if it could go on a four-byte code, the fourth is omitted too.
  const omitted = value % NEEDED;
  return omitted === 3 && bytes[at + 2]! > 0x80 && bytes[at + 2]! < 0xff ? 4 : omitted;
}
