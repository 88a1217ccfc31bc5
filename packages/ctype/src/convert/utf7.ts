// UTF-7 (RFC 2152) writes most of ASCII as it is. All else goes into a run: "+", UTF-16 in base64, and "-" if need be.
import { findLoneSurrogate, isSurrogate, unitsToString } from "../code-units.ts";
import type { Codec, Decoded, Encoded } from "./codec.ts";

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
/** The RFC's set D and white space, which are written as they are. */
const DIRECT = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'(),-./:? \t\r\n";
/** Its set O, which some gateways damage. These are read as they are, but written in a run. */
const OPTIONAL = '!"#$%&*;<=>@[]^_`{|}';

const PLUS = 0x2b;
const MINUS = 0x2d;
const DIGIT_BITS = 6;
const UNIT_BITS = 16;
/** The first six bits of the second half of a surrogate pair. */
const LOW_SURROGATE_START = 0b110111;
/** A code unit that is a run of its own takes "+", three digits and "-". */
const MOST_BYTES_OF_UNIT = 5;

/** For each byte, its index among some characters, or -1. */
const indexesIn = (characters: string): Int8Array =>
  Int8Array.from({ length: 0x100 }, (_, byte) => characters.indexOf(String.fromCharCode(byte)));

const DIGIT_VALUES = indexesIn(BASE64);
const DIRECT_INDEXES = indexesIn(DIRECT + OPTIONAL);

const isReadDirectly = (byte: number): boolean => DIRECT_INDEXES[byte]! >= 0;
const isWrittenDirectly = (unit: number): boolean =>
  unit < 0x80 && isReadDirectly(unit) && DIRECT_INDEXES[unit]! < DIRECT.length;
const isLowSurrogate = (unit: number): boolean => unit >> (UNIT_BITS - DIGIT_BITS) === LOW_SURROGATE_START;
const lowest = (count: number, bits: number): number => bits & ((1 << count) - 1);

/** Where a stream stands. */
interface State {
  readonly inRun: boolean;
  /** The `count` bits that make no whole code unit yet, or no whole digit. */
  readonly bits: number;
  readonly count: number;
  /** In reading: the first half of a surrogate pair that waits for the second, or 0. */
  readonly high: number;
}

const INITIAL: State = { inRun: false, bits: 0, count: 0, high: 0 };

function decode(bytes: Uint8Array, state: State): Decoded {
  let { inRun, bits, count, high } = state;
  const units = new Uint16Array(bytes.length + 1);
  let length = 0;
  let at = 0;
  const stop = (invalid: boolean, next: State): Decoded => ({
    text: unitsToString(units, length),
    end: at,
    invalid,
    next: codecIn(next),
  });
  for (; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (inRun && DIGIT_VALUES[byte]! >= 0) {
      bits = (bits << DIGIT_BITS) | DIGIT_VALUES[byte]!;
      count += DIGIT_BITS;
      // As in glibc, a run ends at the digit which shows that the second half of a pair is missing.
      if (high && count >= DIGIT_BITS && bits >> (count - DIGIT_BITS) !== LOW_SURROGATE_START)
        return stop(true, INITIAL);
      if (count < UNIT_BITS) continue;
      count -= UNIT_BITS;
      const unit = bits >> count;
      bits = lowest(count, bits);
      // After a second half without a first, it goes on.
      if (!high && isLowSurrogate(unit)) return stop(true, { inRun, bits, count, high });
      if (high) units[length++] = high;
      high = isSurrogate(unit) && !high ? unit : 0;
      if (!high) units[length++] = unit;
      continue;
    }
    if (inRun) {
      // All that may be left of a run is the zeros that fill its last digit.
      if (bits || high || count >= DIGIT_BITS) return stop(true, INITIAL);
      inRun = false;
      count = 0;
      if (byte === MINUS) continue;
    }
    if (isReadDirectly(byte)) units[length++] = byte;
    else if (byte !== PLUS) return stop(true, INITIAL);
    else if (at + 1 === bytes.length) break;
    else if (bytes[at + 1] !== MINUS) inRun = true;
    else units[length++] = bytes[at++]!;
  }
  return stop(false, { inRun, bits, count, high });
}

function encode(text: string, last: boolean, state: State): Encoded | number {
  const loneSurrogate = findLoneSurrogate(text);
  if (loneSurrogate >= 0) return loneSurrogate;
  let { inRun, bits, count } = state;
  const bytes = new Uint8Array((text.length + 1) * MOST_BYTES_OF_UNIT);
  let length = 0;

  function addToRun(unit: number): void {
    if (!inRun) bytes[length++] = PLUS;
    inRun = true;
    bits = (bits << UNIT_BITS) | unit;
    for (count += UNIT_BITS; count >= DIGIT_BITS; bits = lowest(count, bits)) {
      count -= DIGIT_BITS;
      bytes[length++] = BASE64.charCodeAt(bits >> count);
    }
  }

  function endRun(withMinus: boolean): void {
    if (count) bytes[length++] = BASE64.charCodeAt(bits << (DIGIT_BITS - count));
    if (withMinus) bytes[length++] = MINUS;
    ({ inRun, bits, count } = INITIAL);
  }

  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isWrittenDirectly(unit)) {
      if (inRun) endRun(unit === MINUS || DIGIT_VALUES[unit]! >= 0);
      bytes[length++] = unit;
    } else if (unit === PLUS && !inRun) {
      bytes[length++] = PLUS;
      bytes[length++] = MINUS;
    } else addToRun(unit);
  }
  if (last && inRun) endRun(true);
  return { bytes: bytes.slice(0, length), next: codecIn({ inRun, bits, count, high: 0 }) };
}

function codecIn(state: State): Codec {
  return {
    name: "UTF-7",
    decode: (bytes) => decode(bytes, state),
    encode: (text, last) => encode(text, last, state),
    has: (point) => !isSurrogate(point),
  };
}

/** UTF-7 in its initial state. */
export const UTF7: Codec = codecIn(INITIAL);
