import { isUtf8 } from "node:buffer";
import { strcoll } from "@loc/collate";
import { LC_COLLATE, LocaleError, localeOrigin, memoize } from "@loc/core";
import type { ByteString } from "../byte-list.ts";

/** Gives the text that collates as some bytes do in glibc. */
export type Decode = (bytes: ByteString) => string;

/** What the collation takes for one byte that is no character. */
const STRAY_BYTE = "\udc80";
const LONGEST_CHARACTER = 4;

/** Decodes one character at a time. `decodeOne` gives `""` for bytes that are not a character. */
function decodeStepwise(bytes: ByteString, decodeOne: Decode): string {
  const characters: string[] = [];
  for (let at = 0; at < bytes.length;) {
    let length = 0;
    let character = "";
    while (!character && length < LONGEST_CHARACTER) character = decodeOne(bytes.slice(at, at + ++length));
    characters.push(character || STRAY_BYTE);
    at += character ? length : 1;
  }
  return characters.join("");
}

function utf8Decoder(): Decode {
  const scratch = Buffer.alloc(4096);
  const decodeOne = memoize((text) => {
    const bytes = Buffer.from(text, "latin1");
    return isUtf8(bytes) ? bytes.toString() : "";
  }, 2 ** 17);
  return (bytes) => {
    const buffer = bytes.length > scratch.length ? Buffer.alloc(bytes.length) : scratch;
    const text = buffer.toString("utf8", 0, buffer.write(bytes, "latin1"));
    return text.includes("\uFFFD") ? decodeStepwise(bytes, decodeOne) : text;
  };
}

/**
 * `strcoll` looks bytes up without decoding them. If they are not a character that the locale defines, in its usual
 * spelling, it passes over the first alone and goes on from the second.
 */
async function legacyDecoder(codeset: string): Promise<Decode> {
  const { decodeBytes, encodeText } = await import("@loc/ctype/locale-codesets");
  const decodeOne = memoize((character) => {
    const bytes = Buffer.from(character, "latin1");
    try {
      const text = decodeBytes(bytes, codeset);
      const known = [...text].length === 1 && bytes.equals(encodeText(text, codeset));
      return known && (bytes.length === 1 || strcoll(text, STRAY_BYTE) !== 0) ? text : "";
    } catch (error) {
      if (error instanceof LocaleError && error.code === "EILSEQ") return "";
      throw error;
    }
  }, 2 ** 17);
  return (bytes) => decodeStepwise(bytes, decodeOne);
}

/** Makes the decoder for the current locale. As in glibc, the codeset of `LC_COLLATE` counts, not that of `LC_CTYPE`. */
export async function createDecoder(): Promise<Decode> {
  const { codeset } = localeOrigin(LC_COLLATE);
  return codeset === "UTF-8" ? utf8Decoder() : legacyDecoder(codeset);
}
