import { memoize } from "@loc/core";
import { iconv } from "@loc/glibc";

const textsOfRanges = memoize((key) => {
  const [first = 0, end = 0] = key.split(" ").map(Number);
  const characters: string[] = [];
  for (let point = first; point < end; point++) {
    if (point < 0xd800 || point > 0xdfff) characters.push(String.fromCodePoint(point));
  }
  return characters.join("");
});

/** The text of the code points from `first` up to `end`, without surrogates, which would pair up. */
export function textOfRange(first: number, end: number): string {
  return textsOfRanges(`${first} ${end}`);
}

/** glibc's conversion of a wide string, in its current locale. */
export function iconvText(text: string, to: string): Buffer | undefined {
  const wide = new Uint32Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    if ((wide[length++] = text.codePointAt(at)!) > 0xffff) at++;
  }
  return iconv(new Uint8Array(wide.buffer, 0, 4 * length), "WCHAR_T", to);
}
