import { type Reader, SECOND } from "./date-parts.ts";
import { InvalidDate, quote } from "./invalid-date.ts";
import { nanosecondsOf } from "./tokenize.ts";

/** A unit, after its count if it has one. */
export const readCount: Reader = ({ shifts }, { tokens, text }) => {
  const { measure, value: size } = tokens.at(-1)!;
  const count = tokens.at(-2);
  const isFractional = count?.kind === "decimal" || count?.kind === "signedDecimal";
  if (isFractional && !(measure === "seconds" && size === 1))
    throw new InvalidDate(`${quote(text)} has a fraction, which only seconds can have`);
  const amount = (count?.value ?? 1) * size;
  shifts.push({
    months: measure === "months" ? amount : 0,
    days: measure === "days" ? amount : 0,
    nanoseconds: measure === "seconds" ? (count ? nanosecondsOf(count) : SECOND) * BigInt(size) : 0n,
  });
};

/** `ago` turns only the count before it. */
export const readDirection: Reader = ({ shifts }, { tokens }) => {
  const { months, days, nanoseconds } = shifts.pop()!;
  const sign = tokens[0]!.value;
  shifts.push({ months: months * sign, days: days * sign, nanoseconds: nanoseconds * BigInt(sign) });
};

/** GNU date has no `ago` in `UTC -1 day ago`. */
export const readLateDirection: Reader = (parts, found) => {
  parts.objection ??= `${quote(found.text)} cannot turn a signed count that follows a zone or a number`;
  readDirection(parts, found);
};

/** `yesterday`, `today` or `tomorrow`. */
export const readNearDay: Reader = ({ shifts }, { tokens }) => {
  shifts.push({ months: 0, days: tokens[0]!.value, nanoseconds: 0n });
};
