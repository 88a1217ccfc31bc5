import { errorAt, expectString, type Locale, localeconv, type LocaleLike, quote } from "@loc/core";
import { moneyLayout } from "@loc/monetary";
import { IN_PARENTHESES } from "../parse-format.ts";
import { type Mark, type Role, syntaxOf } from "./money-syntax.ts";
import { readValue } from "./read-value.ts";

/** Spaces, the marks that set the direction of text, and the usual fill character. */
const FILLER = /[\s\p{Bidi_Control}*]*/uy;
/** What stands for "no cents" after a decimal point, as in `5,–`. */
const NO_CENTS = /^(?:--|[–—])/;
const DIGIT = /\p{Nd}/u;

/** Every script's digits lie in order from zero, so a digit's value is the number of digits before it. */
function asciiDigit(digit: string): string {
  let value = 0;
  while (DIGIT.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return String(value);
}

/** Changes only digits of one code unit, so that offsets stay. */
function withAsciiDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9\u{10000}-\u{10ffff}]/gu, asciiDigit);
}

function mayFollow(role: Role, seen: ReadonlySet<Role>, side: "before" | "after"): boolean {
  if (seen.has(role)) return false;
  if (role === "symbol") return true;
  if (role === "close") return side === "after" && seen.has("open");
  const hasSign = seen.has("plus") || seen.has("minus") || seen.has("open");
  return !hasSign && (role !== "open" || side === "before");
}

/** Reads the marks on one side of the digits into `seen`, and gives the offset after them. */
function readMarks(
  text: string,
  start: number,
  side: "before" | "after",
  marks: readonly Mark[],
  seen: Set<Role>,
): number {
  FILLER.lastIndex = start;
  const offset = start + FILLER.exec(text)![0].length;
  const mark = marks.find((mark) => text.startsWith(mark.text, offset) && mayFollow(mark.role, seen, side));
  if (!mark) return offset;
  seen.add(mark.role);
  return readMarks(text, offset + mark.text.length, side, marks, seen);
}

/** Whether `strfmon` puts just these texts around the digits, apart from padding. */
function isStrfmonLayout(before: string, after: string, locale: Locale): boolean {
  const unpadded = (text: string): string => text.replace(/[ *]/g, "");
  const matches = (text: string, affix: string): boolean =>
    text.includes(affix) && unpadded(text) === unpadded(affix);
  const signs = [{ negative: false }, { negative: true }, { negative: true, signPosition: IN_PARENTHESES }];
  return [false, true]
    .flatMap((international) => signs.map((sign) => moneyLayout({ locale, international, ...sign })))
    .some(({ prefix, suffix }) => matches(before, prefix) && matches(after, suffix));
}

/**
 * Reads an amount of money as {@link strfmon} or a browser prints it, or as people type it. The symbol or the ISO code
 * may be missing or on either side, and so may the sign. Another currency's symbol, a misplaced separator or a text
 * with two readings throws `EINVAL`.
 *
 * @returns The exact value, with the fraction digits as they were written.
 * @example parseMoney("-1.234,50 €", "de_DE.UTF-8") // "-1234.50"
 */
export function parseMoney(text: string, locale?: LocaleLike): string {
  expectString(text, "the text");
  const syntax = syntaxOf(locale);
  const seen = new Set<Role>();
  const start = readMarks(text, 0, "before", syntax.marks, seen);
  if (text[start] === "." && /\p{L}/u.test(text.charAt(start - 1))) {
    throw errorAt(
      text,
      start,
      '"." could end the symbol or be a decimal point. Leave it out, or put 0 before it',
    );
  }

  const { decimal, end, doubt } = readValue(withAsciiDigits(text), start, syntax);
  const endsInPoint = !DIGIT.test(text.charAt(end - 1));
  const dashes = endsInPoint ? (NO_CENTS.exec(text.slice(end))?.[0] ?? "") : "";
  if (endsInPoint && !dashes && text[end] === "-") {
    throw errorAt(text, end, '"-" could be a sign or stand for no cents. Write the digits after the point');
  }

  const offset = readMarks(text, end + dashes.length, "after", syntax.marks, seen);
  if (offset < text.length || seen.has("open") !== seen.has("close")) {
    const problem =
      offset < text.length ? `${quote(text.slice(offset))} is no part of an amount here` : 'expected ")"';
    const symbol = localeconv(syntax.locale).currency_symbol;
    const advice = `The decimal point is ${quote(syntax.own.decimal_point)}, and the symbol ${quote(symbol)}`;
    throw errorAt(text, offset, `${problem}. ${advice}`);
  }
  if (doubt && seen.has("symbol") && !isStrfmonLayout(text.slice(0, start), text.slice(end), syntax.locale))
    throw doubt;

  const isNegative = (seen.has("minus") || seen.has("open")) && /[1-9]/.test(decimal);
  return isNegative ? `-${decimal}` : decimal;
}
