import { expectString, type LocaleLike } from "@loc/core";
import { ctype } from "../category.ts";
import { type Character, pointOf } from "./character.ts";
import { look, smallLookup } from "./lookup.ts";

const widthsOf = /* @__PURE__ */ ctype.derive(({ width }) => smallLookup(width));

/**
 * The columns that a character takes in a terminal, or -1 if it is not printable or not in the locale's codeset.
 *
 * @example wcwidth("漢", "en_US.UTF-8") // 2
 */
export function wcwidth(character: Character, locale?: LocaleLike): number {
  return look(widthsOf(locale), pointOf(character));
}

/** The sum of `wcwidth` over a text, or -1 if that is the width of any character. */
export function wcswidth(text: string, locale?: LocaleLike): number {
  expectString(text, "the text");
  const widths = widthsOf(locale);
  const { table } = widths;
  let sum = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const point = unit < 0xd800 ? unit : text.codePointAt(at)!;
    const width = point > 0xffff ? look(widths, point) : table[unit]!;
    if (point > 0xffff) at++;
    if (width < 0) return -1;
    sum += width;
  }
  return sum;
}
