import { InvalidDate, quote } from "./invalid-date.ts";
import { findWord, type Meaning, type Measure } from "./words.ts";
import { findZoneName, type LocalNames, type ZoneName } from "./zone-names.ts";

/** A `number` is whole and has no sign. `T` is a military zone, and also what joins an ISO 8601 date to its time. */
export type Kind =
  | ("number" | "signed" | "decimal" | "signedDecimal")
  | (Meaning["kind"] | ZoneName["kind"] | "T")
  | (":" | "/" | "," | "@");

/** A number, a word or a mark. */
export interface Token {
  readonly kind: Kind;
  /** As it was written. */
  readonly text: string;
  /** Where it starts in the date. */
  readonly index: number;
  /** What a word stands for, or a number's whole part with its sign. */
  readonly value: number;
  /** The digits of a number's whole part, leading zeros too. */
  readonly digits: number;
  readonly measure?: Measure;
}

// A sign belongs to the digits after it, even across white space. Any other sign is ignored, as in `20-jul`.
const NUMBER = String.raw`(?:(?<sign>[-+])\s*)?(?<whole>\d+)(?<fraction>[.,]\d+)?`;
// All beyond ASCII counts as a letter, so that an error names the whole word. `\p{L}` would slow the start.
const LETTER = String.raw`(?:[a-zA-Z]|[^\0-\x7f\s])`;
const TOKEN = new RegExp(
  String.raw`${NUMBER}|(?<word>${LETTER}(?:${LETTER}|\.)*)|(?<ignored>[-+\s])|.`,
  "sy",
);
const MARKS = [":", "/", ",", "@"] as const;
/** More than the seconds that a `Date` spans, and small enough to keep all sums exact. */
const GREATEST_NUMBER = 1e13;

/** The index after the comment that starts at `start`. Comments nest, and an open one ends with the text. */
function skipComment(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === "(") depth++;
    if (text[index] === ")" && --depth === 0) return index + 1;
  }
  return text.length;
}

function numberToken(text: string, index: number, { sign, whole, fraction }: Record<string, string>): Token {
  const size = Number(whole);
  if (size > GREATEST_NUMBER) throw new InvalidDate(`${quote(text)} is too large`);
  const kind = fraction ? (sign ? "signedDecimal" : "decimal") : sign ? "signed" : "number";
  return { kind, text, index, value: sign === "-" ? -size : size, digits: whole!.length };
}

function wordToken(text: string, index: number, localNames: LocalNames): Token {
  // Some other letters change their case to ASCII ones, as the Kelvin sign does.
  const isAscii = /^[a-zA-Z.]+$/.test(text);
  const meaning = isAscii && (findWord(text.toLowerCase()) ?? findZoneName(text.toUpperCase(), localNames));
  if (text.toUpperCase() === "TZ" && !meaning)
    throw new InvalidDate(`${quote(text)} must come first, and be written as in TZ="Europe/Paris"`);
  if (!meaning) throw new InvalidDate(`${quote(text)} is an unknown word`);
  return { ...meaning, kind: text.toUpperCase() === "T" ? "T" : meaning.kind, text, index, digits: 0 };
}

function markToken(text: string, index: number): Token {
  const kind = MARKS.find((mark) => mark === text);
  if (!kind) throw new InvalidDate(`${quote(text)} has no meaning in a date`);
  return { kind, text, index, value: 0, digits: 0 };
}

/** Splits a date into tokens, without its white space and comments. */
export function tokenize(date: string, localNames: LocalNames): Token[] {
  const tokens: Token[] = [];
  let index = 0;
  while (index < date.length) {
    if (date[index] === "(") {
      index = skipComment(date, index);
      continue;
    }
    TOKEN.lastIndex = index;
    const match = TOKEN.exec(date)!;
    const text = match[0];
    const groups = match.groups!;
    if (groups.whole) tokens.push(numberToken(text, index, groups));
    else if (groups.word) tokens.push(wordToken(text, index, localNames));
    else if (!groups.ignored) tokens.push(markToken(text, index));
    index += text.length;
  }
  return tokens;
}

/** Whether a token is a mark between an item's numbers and words. */
export function isMark({ kind }: Token): boolean {
  return MARKS.some((mark) => mark === kind);
}

/** Whether a number or an ordinal is negative. `-0` is. */
export function isNegative({ value, text }: Token): boolean {
  return value < 0 || text.startsWith("-");
}

/** A number of seconds in nanoseconds. Further digits are dropped toward minus infinity. */
export function nanosecondsOf(token: Token): bigint {
  const fraction = token.text.split(/[.,]/)[1] ?? "";
  const size = BigInt(Math.abs(token.value) + fraction.slice(0, 9).padEnd(9, "0"));
  const isCut = /[1-9]/.test(fraction.slice(9));
  return isNegative(token) ? -size - BigInt(isCut) : size;
}
