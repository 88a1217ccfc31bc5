import { isUtf8 } from "node:buffer";
import { strcoll, strxfrm } from "@loc/collate";
import { LC_COLLATE, LocaleError, localeOrigin, memoize } from "@loc/core";
import type { Line } from "./lines.ts";

/** Gives the text that collates as a line's bytes do in glibc. */
export type DecodeLine = (line: Line) => string;

/** What the collation takes for one byte that is no character. */
const STRAY_BYTE = "\udc80";
const LONGEST_CHARACTER = 4;
const NOT_ASCII = /[\x80-\xff]/;

/** Decodes one character at a time. `decodeOne` gives `""` for bytes that are not a character. */
function decodeStepwise(line: Line, decodeOne: DecodeLine): string {
  const characters: string[] = [];
  for (let at = 0; at < line.length;) {
    let length = 0;
    let character = "";
    while (!character && length < LONGEST_CHARACTER) character = decodeOne(line.slice(at, at + ++length));
    characters.push(character || STRAY_BYTE);
    at += character ? length : 1;
  }
  return characters.join("");
}

function decodeValidUtf8(line: Line): string {
  const bytes = Buffer.from(line, "latin1");
  return isUtf8(bytes) ? bytes.toString() : "";
}

/**
 * `strcoll` looks bytes up without decoding them. If they are not a character that the locale defines, in its usual
 * spelling, it passes over the first alone and goes on from the second.
 */
async function legacyCharacterDecoder(codeset: string): Promise<DecodeLine> {
  const { decodeBytes, encodeText } = await import("@loc/ctype/codesets");
  return memoize((line) => {
    const bytes = Buffer.from(line, "latin1");
    try {
      const text = decodeBytes(bytes, codeset);
      const known = [...text].length === 1 && bytes.equals(encodeText(text, codeset));
      return known && (bytes.length === 1 || strcoll(text, STRAY_BYTE) !== 0) ? text : "";
    } catch (error) {
      if (error instanceof LocaleError && error.code === "EILSEQ") return "";
      throw error;
    }
  }, 2 ** 17);
}

/** Makes the decoder for the current locale. As in glibc, the codeset of `LC_COLLATE` counts, not that of `LC_CTYPE`. */
export async function createLineDecoder(): Promise<DecodeLine> {
  // Only code point order has keys that are the text itself. For lines, that is the order of their bytes.
  if (strxfrm("a") === "a") return (line) => line;
  const { codeset } = localeOrigin(LC_COLLATE);
  if (codeset === "UTF-8")
    return (line) =>
      NOT_ASCII.test(line) ? decodeValidUtf8(line) || decodeStepwise(line, decodeValidUtf8) : line;
  const decodeOne = await legacyCharacterDecoder(codeset);
  return (line) => (NOT_ASCII.test(line) ? decodeStepwise(line, decodeOne) : line);
}
