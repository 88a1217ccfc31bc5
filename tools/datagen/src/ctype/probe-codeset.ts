// glibc converts with its gconv modules, which differ from its charmaps in places. So the tables come from asking it.
import { convertOnce, type Iconv, openIconv } from "@loc/glibc";

/** The bytes of a code. */
export function bytesOfCode(code: number): Buffer {
  const bytes = Buffer.alloc(4 - (Math.clz32(code) >> 3));
  bytes.writeUIntBE(code >>> 0, 0, bytes.length);
  return bytes;
}

/** The code points in glibc's wide characters. */
export function pointsOf(wide: Buffer): number[] {
  return Array.from({ length: wide.length / 4 }, (_, i) => wide.readUInt32LE(4 * i));
}

/** Runs a callback with a converter of glibc's. */
export function withIconv<T>(from: string, to: string, use: (converter: Iconv) => T): T {
  const converter = openIconv(from, to);
  try {
    return use(converter);
  } finally {
    converter.close();
  }
}

/** The code that glibc writes for each code point below `end`, or 0. */
export function codesByPoint(codeset: string, end: number): Uint32Array {
  // One call does all: a NUL follows each character, and is all that is left of one that the codeset lacks.
  const wide = Uint32Array.from({ length: 2 * (end - 1) }, (_, i) => (i % 2 ? 0 : 1 + i / 2));
  const { output } = convertOnce(new Uint8Array(wide.buffer), "WCHAR_T", `${codeset}//IGNORE`);
  const codes = new Uint32Array(end);
  let point = 1;
  for (const byte of output) {
    if (byte) codes[point] = codes[point]! * 256 + byte;
    else point++;
  }
  if (point !== end) throw new Error(`glibc stopped at code point ${point} of ${codeset}.`);
  return codes;
}

/** Every code of up to `longest` bytes but NUL, with its code points, in order. */
export function allCodes(codeset: string, longest = 4): Map<number, number[]> {
  const found = new Map<number, number[]>();
  function extend(glibc: Iconv, prefix: number, length: number, finished: boolean): void {
    for (let byte = 1; byte <= 0xff; byte++) {
      const code = prefix * 256 + byte;
      const { output, fault, held, read } = glibc.convert(bytesOfCode(code));
      const points = fault ? [] : pointsOf(output);
      // After a whole character, a byte belongs to the code only if the two merge.
      if (finished && points.length !== 1) continue;
      if (points.length) found.set(code, points);
      const awaitsMore = fault ? fault === "unfinished" && read === 0 : held && points.length === 1;
      if (length < longest && awaitsMore) extend(glibc, code, length + 1, !fault);
    }
  }
  withIconv(codeset, "WCHAR_T", (glibc) => extend(glibc, 0, 1, false));
  return new Map([...found].sort(([a], [b]) => a - b));
}
