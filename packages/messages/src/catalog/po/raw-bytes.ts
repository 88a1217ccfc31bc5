// Until a string's charset is applied, a byte from an escape or from a legacy file stands in it as a lone surrogate.
import type { Decode } from "../../charset.ts";

const RAW_BYTE = 0xdc00;

/**
 * A raw byte and the ASCII after it, since that may end its character. The flag `u` would spare the look-behind, but
 * overflows the engine's stack on a long run.
 */
export const RAW_RUNS = /(?<![\uD800-\uDBFF])[\uDC00-\uDCFF][\uDC00-\uDCFF -~]*/g;

/** Quicker to rule out. */
const MAYBE_RAW = /[\uDC00-\uDCFF]/;

/** What stands for a byte. */
export function rawByte(byte: number): string {
  return String.fromCharCode(RAW_BYTE + byte);
}

/** The bytes of a match of {@link RAW_RUNS}. */
export function bytesOfRun(run: string): Uint8Array {
  return new Uint8Array(run.length).map((_, i) => run.charCodeAt(i) % RAW_BYTE);
}

/** A text with its raw bytes decoded. `orElse` gets each run that is invalid. */
export function decodeRaw(text: string, decode: Decode | undefined, orElse: (run: string) => string): string {
  if (!MAYBE_RAW.test(text)) return text;
  return text.replace(RAW_RUNS, (run) => decode?.(bytesOfRun(run)) ?? orElse(run));
}
