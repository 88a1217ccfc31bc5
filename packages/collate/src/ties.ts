import { LocaleError, quote } from "@loc/core";
import type { Collation } from "./collation.ts";
import { compareCodePoints } from "./order/code-point-order.ts";

/** The options of `createCollator`. */
export interface CollatorOptions {
  /**
   * With `"bytes"`, different texts that tie in the locale are ordered by their UTF-8, as in PostgreSQL and GNU sort.
   * Left out, they stay tied, as in `strcoll`.
   */
  readonly ties?: "bytes";
}

/** Gives an order the `ties` that a caller asked for. */
export function withTies(collation: Collation, ties: CollatorOptions["ties"]): Collation {
  if (ties == null) return collation;
  if (ties !== "bytes") throw new LocaleError("EINVAL", `Pass "bytes" as "ties", not ${quote(ties)}.`);
  const { compare, keyWriter } = collation;
  // UTF-8 keeps the order of code points.
  return { compare: (a, b) => compare(a, b) || compareCodePoints(a, b), keyWriter, breaksTies: true };
}
