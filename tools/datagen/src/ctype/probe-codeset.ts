// glibc converts with its gconv modules, which differ from its charmaps in places. So the tables come from asking it.
import { libc } from "@loc/glibc";

const mbstowcs = libc("intptr_t mbstowcs(void *, void *, size_t)");
const wcstombs = libc("intptr_t wcstombs(void *, void *, size_t)");
const mbrtowc = libc("intptr_t mbrtowc(void *, void *, size_t, void *)");

const UNFINISHED = -2;
const ROOM = 8;

const bytes = Buffer.alloc(ROOM);
const wide = new Int32Array(ROOM);
const state = Buffer.alloc(ROOM);

/** Puts a code's bytes and a NUL in `bytes`, and gives their number. */
function spell(code: number): number {
  const length = 4 - (Math.clz32(code) >> 3);
  bytes.fill(0).writeUIntBE(code >>> 0, 0, length);
  return length;
}

/** The code points of a code in glibc's current locale, or none if it is refused. */
export function decodeCode(code: number): number[] {
  spell(code);
  const count = mbstowcs(wide, bytes, ROOM);
  return count > 0 ? [...wide.subarray(0, count)] : [];
}

/** The code of a character in glibc's current locale, or 0. */
export function encodePoint(point: number): number {
  wide[0] = point;
  wide[1] = 0;
  const length = wcstombs(bytes, wide, ROOM);
  return length > 0 ? bytes.readUIntBE(0, length) : 0;
}

/** Whether glibc waits for more after these bytes, either to finish a character or to see whether a mark follows. */
function awaitsMore(code: number): boolean {
  const length = spell(code);
  return mbrtowc(wide, bytes, length, state.fill(0)) === UNFINISHED || state.some((byte) => byte !== 0);
}

/** Every code of up to `longest` bytes that is not ASCII, with its code points, in order. */
export function allCodes(longest: number): Map<number, number[]> {
  const found = new Map<number, number[]>();
  function extend(prefix: number, length: number, finished: boolean): void {
    for (let byte = prefix ? 1 : 0x80; byte <= 0xff; byte++) {
      const code = prefix * 256 + byte;
      const points = decodeCode(code);
      // After a whole character, a byte belongs to the code only if the two merge.
      if (finished && points.length !== 1) continue;
      if (points.length) found.set(code, points);
      if (length < longest && points.length < 2 && awaitsMore(code))
        extend(code, length + 1, points.length > 0);
    }
  }
  extend(0, 1, false);
  return new Map([...found].sort(([a], [b]) => a - b));
}
