import { errorAt, expectString, localeconv, type LocaleLike, perLocale, quote } from "@loc/core";
import { readDigits } from "@loc/numeric";
import { digitStyle } from "./digit-style.ts";

/** What can stand beside the digits. Each may come once. */
type Role = "symbol" | "plus" | "minus" | "open" | "close";

// Spaces, the marks that set the direction of text, and the usual fill character.
const FILLER = /[\s\u200e\u200f\u061c*]*/y;

const syntaxOf = /* @__PURE__ */ perLocale((locale) => {
  const lconv = localeconv(locale);
  const spellings: [Role, ...string[]][] = [
    ["symbol", lconv.currency_symbol, lconv.int_curr_symbol, lconv.int_curr_symbol.slice(0, 3)],
    ["plus", lconv.positive_sign, "+"],
    ["minus", lconv.negative_sign, "-", "−"],
    ["open", "("],
    ["close", ")"],
  ];
  const marks = spellings.flatMap(([role, ...texts]) => texts.map((text) => ({ role, text: text.trim() })));
  // The longest spelling goes first, since "R" is a prefix of "RON".
  return {
    style: digitStyle(locale),
    marks: marks.filter(({ text }) => text).sort((a, b) => b.text.length - a.text.length),
  };
});

/**
 * Reads an amount of money as {@link strfmon} prints it or as people type it: the symbol or the ISO code may be
 * missing or on either side, and so may the sign. Another currency's symbol or a misplaced separator throws `EINVAL`.
 *
 * @returns The exact value, with the fraction digits as they were written.
 * @example parseMoney("-1.234,50 €", "de_DE.UTF-8") // "-1234.50"
 */
export function parseMoney(text: string, locale?: LocaleLike): string {
  expectString(text, "the text");
  const { style, marks } = syntaxOf(locale);
  const seen = new Set<Role>();
  const hasSign = (): boolean => seen.has("plus") || seen.has("minus") || seen.has("open");
  const fits = (role: Role, afterDigits: boolean): boolean => {
    if (role === "close") return afterDigits && seen.has("open") && !seen.has(role);
    return role === "symbol" ? !seen.has(role) : !hasSign() && !(afterDigits && role === "open");
  };
  const readMarks = (start: number, afterDigits: boolean): number => {
    FILLER.lastIndex = start;
    const offset = start + FILLER.exec(text)![0].length;
    const mark = marks.find((mark) => text.startsWith(mark.text, offset) && fits(mark.role, afterDigits));
    if (!mark) return offset;
    seen.add(mark.role);
    return readMarks(offset + mark.text.length, afterDigits);
  };

  const { decimal, end } = readDigits(text, readMarks(0, false), style);
  const offset = readMarks(end, true);
  if (offset < text.length || seen.has("open") !== seen.has("close")) {
    const problem =
      offset < text.length ? `${quote(text.slice(offset))} is no part of an amount here` : 'expected ")"';
    const advice = `The decimal point is ${quote(style.decimal_point)}, and the symbol ${quote(localeconv(locale).currency_symbol)}`;
    throw errorAt(text, offset, `${problem}. ${advice}`);
  }
  return ((seen.has("minus") || seen.has("open")) && /[1-9]/.test(decimal) ? "-" : "") + decimal;
}
