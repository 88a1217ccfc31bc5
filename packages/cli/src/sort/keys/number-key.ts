import { LC_NUMERIC, localeconv } from "@loc/core";
import "@loc/numeric";
import type { ByteString } from "../byte-list.ts";
import { skipBlanks } from "./fields.ts";
import { isDigit, writeCount, type WriteKey } from "./key.ts";
import { localeBytes } from "./locale-bytes.ts";

const [NEGATIVE, ZERO, POSITIVE] = [0, 1, 2];
const UNITS = "KMGTPEZY";

/** GNU sort takes the locale's marks only where they are one byte. */
function readMarks(): { point: ByteString; separator?: ByteString } {
  const { decimal_point, thousands_sep } = localeconv();
  const [point, separator] = [decimal_point, thousands_sep]
    .map((mark) => localeBytes(mark, LC_NUMERIC))
    .map((mark) => (mark.length === 1 ? mark : undefined));
  return { point: point ?? ".", separator };
}

/** The order of `-n`, exact at any length. Separators may stand anywhere before the point. No number counts as 0. */
export function createNumberKey(blank: Uint8Array): WriteKey {
  const marks = readMarks();
  const { point } = marks;
  // GNU sort 9.1 passes over no separator beyond ASCII, such as the no-break space of ISO-8859-1.
  const separator = marks.separator && marks.separator < "\x80" ? marks.separator : "0";
  return (text, key) => {
    let start = skipBlanks(text, 0, blank);
    const isNegative = text.charAt(start) === "-";
    if (isNegative) start++;
    while (text.charAt(start) === "0" || text.charAt(start) === separator) start++;
    let end = start;
    let wholeDigits = 0;
    for (; isDigit(text, end) || text.charAt(end) === separator; end++) if (isDigit(text, end)) wholeDigits++;
    let hasDigits = wholeDigits > 0;
    if (text.charAt(end) === point) {
      for (let at = end + 1; isDigit(text, at); at++) if (text[at] !== "0") [end, hasDigits] = [at + 1, true];
    }
    key.push(!hasDigits ? ZERO : isNegative ? NEGATIVE : POSITIVE);
    if (!hasDigits) return;
    const size = key.length;
    writeCount(wholeDigits, key);
    for (let at = start; at < end; at++) if (isDigit(text, at)) key.push(text.charCodeAt(at));
    key.push(0);
    if (isNegative) key.invert(size);
  };
}

/** The order of `-h`: by sign and unit, and only then by number. So 2000K comes before 1M. */
export function createSizeKey(blank: Uint8Array): WriteKey {
  const { point, separator } = readMarks();
  const writeNumber = createNumberKey(blank);
  return (text, key, end) => {
    let at = skipBlanks(text, 0, blank);
    const sign = text.charAt(at) === "-" ? -1 : 1;
    if (sign < 0) at++;
    const start = at;
    while (isDigit(text, at)) at += text.charAt(at + 1) === separator && isDigit(text, at + 2) ? 2 : 1;
    if (text.charAt(at) === point) for (at++; isDigit(text, at);) at++;
    const hasUnit = at < text.length && /[1-9]/.test(text.slice(start, at));
    const unit = hasUnit ? 1 + UNITS.indexOf(text[at] === "k" ? "K" : text[at]!) : 0;
    key.push(UNITS.length + sign * unit);
    writeNumber(text, key, end);
  };
}
