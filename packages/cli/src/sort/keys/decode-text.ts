import { isUtf8 } from "node:buffer";
import { strcoll } from "@loc/collate";
import { LC_COLLATE, LocaleError, localeOrigin, memoize } from "@loc/core";
import type { ByteString } from "../byte-list.ts";
import { decodeShort } from "./decode-short.ts";

/** Gives the text that collates as some bytes do in glibc. */
export type Decode = (bytes: ByteString) => string;

/** What the collation takes for one byte that is no character. */
const STRAY_BYTE = "\udc80";
const LONGEST_CHARACTER = 4;

/** Decodes one character at a time. `decodeOne` gives `""` for bytes that are not a character. */
function stepwiseDecoder(decodeOne: Decode): Decode {
  const decodeSome = memoize(decodeOne, 2 ** 17);
  const byByte = new Array<string | undefined>(256).fill(undefined);
  return (bytes) => {
    const characters: string[] = [];
    for (let at = 0; at < bytes.length;) {
      let length = 1;
      let character = (byByte[bytes.charCodeAt(at)] ??= decodeOne(bytes[at]!));
      while (!character && length < LONGEST_CHARACTER) character = decodeSome(bytes.slice(at, at + ++length));
      characters.push(character || STRAY_BYTE);
      at += character ? length : 1;
    }
    return characters.join("");
  };
}

function utf8Decoder(): Decode {
  const scratch = Buffer.alloc(4096);
  const decodeStepwise = stepwiseDecoder((text) => {
    const bytes = Buffer.from(text, "latin1");
    return isUtf8(bytes) ? bytes.toString() : "";
  });
  return (bytes) => {
    const short = decodeShort(bytes);
    if (short !== undefined) return short;
    const buffer = bytes.length > scratch.length ? Buffer.alloc(bytes.length) : scratch;
    const text = buffer.toString("utf8", 0, buffer.write(bytes, "latin1"));
    return text.includes("\uFFFD") ? decodeStepwise(bytes) : text;
  };
}

/**
 * `strcoll` looks bytes up without decoding them. If they are not a character that the locale defines, in its usual
 * spelling, it passes over the first alone and goes on from the second.
 */
async function legacyDecoder(codeset: string): Promise<Decode> {
  const { decodeBytes, encodeText } = await import("@loc/ctype/locale-codesets");
  return stepwiseDecoder((character) => {
    const bytes = Buffer.from(character, "latin1");
    try {
      const text = decodeBytes(bytes, codeset);
      const known = [...text].length === 1 && bytes.equals(encodeText(text, codeset));
      return known && (bytes.length === 1 || strcoll(text, STRAY_BYTE) !== 0) ? text : "";
    } catch (error) {
      if (error instanceof LocaleError && error.code === "EILSEQ") return "";
      throw error;
    }
  });
}

/** Makes the decoder for the current locale. As in glibc, the codeset of `LC_COLLATE` counts, not that of `LC_CTYPE`. */
export async function createDecoder(): Promise<Decode> {
  const { codeset } = localeOrigin(LC_COLLATE);
  return codeset === "UTF-8" ? utf8Decoder() : legacyDecoder(codeset);
}
