import { LocaleError } from "@loc/core";
import { iswalnum, iswblank, iswprint, mbstowcs, towupper } from "@loc/ctype";
import type { ByteString } from "../byte-list.ts";

/** What `LC_CTYPE` says of each byte. GNU sort looks at bytes alone, so in UTF-8 only ASCII has classes and case. */
export interface ByteClasses {
  /** 1 for what separates fields: blanks, and the newline that a line can hold under `-z`. */
  readonly blank: Uint8Array;
  /** 1 for what `-d` keeps. */
  readonly dictionary: Uint8Array;
  /** 1 for what `-i` keeps. */
  readonly printable: Uint8Array;
  /** What `-f` makes of it. */
  readonly upper: Uint8Array;
}

function characterOf(byte: number): string | undefined {
  try {
    return mbstowcs(Uint8Array.of(byte));
  } catch (error) {
    if (error instanceof LocaleError && error.code === "EILSEQ") return undefined;
    throw error;
  }
}

/** The classes in the current locale. */
export function readByteClasses(): ByteClasses {
  const characters = Array.from({ length: 256 }, (_, byte) => characterOf(byte));
  const table = (isIn: (character: string) => boolean): Uint8Array =>
    Uint8Array.from(characters, (character) => Number(!!character && isIn(character)));
  const isBlank = (character: string): boolean => character === "\n" || iswblank(character);
  return {
    blank: table(isBlank),
    dictionary: table((character) => isBlank(character) || iswalnum(character)),
    printable: table((character) => iswprint(character)),
    upper: Uint8Array.from(characters, (character, byte) => {
      const capital = character ? characters.indexOf(towupper(character)) : -1;
      return capital < 0 ? byte : capital;
    }),
  };
}

/** Makes a function that keeps the bytes that `kept` marks, and replaces them as `mapped` says. */
export function createFilter(kept?: Uint8Array, mapped?: Uint8Array): (text: ByteString) => ByteString {
  let bytes = Buffer.alloc(0);
  return (text) => {
    if (bytes.length < text.length) bytes = Buffer.alloc(2 * text.length);
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      const byte = text.charCodeAt(at);
      if (!kept || kept[byte]) bytes[length++] = mapped ? mapped[byte]! : byte;
    }
    return bytes.toString("latin1", 0, length);
  };
}
