import { type Found, type Reader, setOnce } from "./date-parts.ts";
import { InvalidDate, quote } from "./invalid-date.ts";
import { isNegative, nanosecondsOf, type Token } from "./tokenize.ts";
import { HOUR } from "./zone-names.ts";

const MOST_OFFSET = 24 * HOUR;

/** `@1595289600.5` */
export const readTimestamp: Reader = (parts, { tokens }) => {
  parts.timestamp = nanosecondsOf(tokens[0]!);
};

/** An hour, and its minute and second if it has them. */
export const readTime: Reader = (parts, { tokens, text }) => {
  const [hour, minute, second] = tokens.filter(({ kind }) => kind !== "T");
  const nanoseconds = second ? nanosecondsOf(second) : 0n;
  setOnce(parts, "time", { hour: hour!.value, minute: minute?.value ?? 0, nanoseconds }, text);
};

/** `am` or `pm`, after a time. */
export const readMeridian: Reader = ({ time }, { tokens, text }) => {
  if (time!.hour < 1 || time!.hour > 12) throw new InvalidDate(`${quote(text)} needs an hour from 1 to 12`);
  time!.hour = (time!.hour % 12) + tokens[0]!.value;
};

/** The seconds of `+1`, `+0530` or `+05:30`. */
function offsetOf({ tokens, text, next }: Found): number {
  const [number, afterColon] = tokens as [Token, Token?];
  const size = Math.abs(number.value);
  const isHhmm = !afterColon && number.digits > 2;
  const [hours, minutes] = isHhmm ? [Math.floor(size / 100), size % 100] : [size, afterColon?.value ?? 0];
  const seconds = hours * HOUR + minutes * 60;
  if (seconds > MOST_OFFSET) {
    const hint = next?.kind === "unit" ? ". After a time, write a count without its sign" : "";
    throw new InvalidDate(`${quote(text)} is an offset of over 24 hours${hint}`);
  }
  return isNegative(number) ? -seconds : seconds;
}

/** An offset from UTC, after a time. */
export const readOffset: Reader = (parts, found) => {
  setOnce(parts, "zone", { offset: offsetOf(found) }, found.text);
  if (found.next?.kind === "unit")
    parts.doubts.push(
      `${quote(found.text)} after a time is its offset from UTC, and the count is 1. ` +
        'For a count, leave out the sign, as in "2 days" or "2 days ago"',
    );
};

/** GNU date has no offset without a time. Only ISO 8601's own forms, `+01` and `+0100`, may be excused. */
export const readOffsetOfDate: Reader = (parts, found) => {
  parts.objection ??= `the offset ${quote(found.text)} follows no time`;
  if (found.tokens[0]!.digits % 2) throw new InvalidDate(parts.objection);
  readOffset(parts, found);
};

/** GNU date has no offset after `pm`, though it prints one in en_US where the zone's abbreviation is like `-03`. */
export const readOffsetOfMeridian: Reader = (parts, found) => {
  parts.objection ??= `the offset ${quote(found.text)} cannot follow am or pm`;
  setOnce(parts, "zone", { offset: offsetOf(found), name: found.text }, found.text);
};

/** A zone's abbreviation. */
export const readZone: Reader = (parts, { tokens: [token], text }) => {
  const { kind, value } = token!;
  const name = text.toUpperCase().replaceAll(".", "");
  setOnce(parts, "zone", kind === "localZone" ? { isdst: value, name } : { offset: value, name }, text);
  if (kind === "T")
    parts.doubts.push('"T" is the military time zone -07, unless it follows a date like 2024-03-05');
};

/** `UTC+05:30` */
export const addOffset: Reader = (parts, found) => {
  parts.zone = { offset: parts.zone!.offset! + offsetOf(found) };
};

/** `DST`, after the name of a standard time. */
export const readDst: Reader = (parts) => {
  const { offset } = parts.zone!;
  parts.zone = offset === undefined ? { isdst: 1 } : { offset: offset + HOUR };
};
