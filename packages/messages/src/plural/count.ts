import { LocaleError, quote } from "@loc/core";

/** The number that chooses a plural form. It is converted as C converts to `unsigned long`. */
export type Count = number | bigint;

/** Drops a fraction and wraps to 64 bits. Only a count past 2³² comes back as a bigint. */
export function toUnsigned(count: Count): Count {
  if (typeof count === "number" && count >>> 0 === count) return count;
  if (typeof count !== "bigint" && !Number.isFinite(count)) {
    throw new LocaleError("EINVAL", `Pass a finite number or a bigint as the count, not ${quote(count)}.`);
  }
  const whole = BigInt.asUintN(64, typeof count === "bigint" ? count : BigInt(Math.trunc(count)));
  return whole >> 32n ? whole : Number(whole);
}
