import { LocaleError, quote } from "@loc/core";

/** The most bytes of a character in any codeset. */
export const LONGEST_CHARACTER = 4;

/** An empty input. */
export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array();

/** Throws `EINVAL` unless `value` is a `Uint8Array`. */
export function expectBytes(value: unknown): asserts value is Uint8Array {
  // `instanceof` would refuse the arrays of another realm, such as a test runner's.
  if (!ArrayBuffer.isView(value) || (value as Uint8Array)[Symbol.toStringTag] !== "Uint8Array")
    throw new LocaleError("EINVAL", `Pass a Uint8Array as the bytes, not ${quote(value)}.`);
}

/** The bytes of both, which may be `second` itself. */
export function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (!first.length) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** A copy of the bytes from `start`, since the caller may fill its buffer again. `slice` would not copy a `Buffer`. */
export function copyFrom(bytes: Uint8Array, start: number): Uint8Array {
  return start < bytes.length ? Uint8Array.from(bytes.subarray(start)) : NO_BYTES;
}

/** Says what is wrong with the bytes from `end`, which lie at `offset` in the whole input. */
export function describeBytes(
  codeset: string,
  bytes: Uint8Array,
  { end, invalid }: { readonly end: number; readonly invalid: boolean },
  offset: number,
): string {
  const shown = Array.from(bytes.subarray(end, end + LONGEST_CHARACTER), (byte) =>
    byte.toString(16).toUpperCase().padStart(2, "0"),
  ).join(" ");
  return invalid
    ? `The bytes at offset ${offset} (${shown}) are not ${codeset}.`
    : `The input ends within a character of ${codeset}, at offset ${offset} (${shown}).`;
}
