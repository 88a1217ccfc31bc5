import { CHAR_MAX, LocaleError } from "@loc/core";

/** Turns bytes in a locale's codeset into text. It throws on bytes that the codeset lacks. */
export type Decode = (bytes: Uint8Array, codeset: string) => string;

/** The number that each category's file begins with, and the item that names its codeset. */
const FORMATS = {
  LC_CTYPE: { magic: 0x20090720, codeset: 14 },
  LC_NUMERIC: { magic: 0x20031114, codeset: 5 },
  LC_TIME: { magic: 0x20031117, codeset: 110 },
  LC_COLLATE: { magic: 0x20051017, codeset: 18 },
  LC_MONETARY: { magic: 0x20031111, codeset: 45 },
  LC_MESSAGES: { magic: 0x20031110, codeset: 4 },
  LC_PAPER: { magic: 0x20031112, codeset: 2 },
  LC_NAME: { magic: 0x2003111d, codeset: 6 },
  LC_ADDRESS: { magic: 0x2003111c, codeset: 12 },
  LC_TELEPHONE: { magic: 0x2003111f, codeset: 4 },
  LC_MEASUREMENT: { magic: 0x2003111e, codeset: 1 },
  LC_IDENTIFICATION: { magic: 0x20031119, codeset: 15 },
} as const;

/** A category that glibc compiles. */
export type CompiledCategory = keyof typeof FORMATS;

/** The path of a category's file within a locale's folder. */
export function fileOfCategory(category: CompiledCategory): string {
  return category === "LC_MESSAGES" ? "LC_MESSAGES/SYS_LC_MESSAGES" : category;
}

/**
 * One category of one locale, as glibc's `localedef` writes it: a magic number, the number of items, the offset of
 * each, and the items. An item's number is the low half of its constant in `langinfo.h`. Every read is checked.
 */
export class CompiledFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly itemCount: number;
  readonly littleEndian: boolean;
  readonly codeset: string;
  readonly #view: DataView;
  readonly #decode: Decode;

  constructor(category: CompiledCategory, path: string, bytes: Uint8Array, decode: Decode) {
    const { magic, codeset } = FORMATS[category];
    this.path = path;
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#decode = decode;
    this.littleEndian = bytes.length >= 4 && this.#view.getUint32(0, true) === magic;
    if (this.wordAt(0) !== magic) this.fail(`it is not ${category} in a format of glibc that loc knows`, 0);
    this.itemCount = this.wordAt(4);
    const name = this.bytesAt(this.offsetOf(codeset));
    this.codeset = String.fromCharCode(...name.subarray(0, 64));
    if (!/^[!-~]{1,63}$/.test(this.codeset)) this.fail("it names no codeset", this.offsetOf(codeset));
  }

  /** Throws the error for a damaged file. */
  fail(problem: string, offset: number): never {
    const message = `Cannot read ${this.path} at byte ${offset}: ${problem}. Compile the locale again with localedef.`;
    throw new LocaleError("EINVAL", message, { file: this.path, offset });
  }

  /** The unsigned 32-bit number at an offset. */
  wordAt(offset: number): number {
    if (offset < 0 || offset + 4 > this.bytes.length) this.fail("the file ends too soon", offset);
    return this.#view.getUint32(offset, this.littleEndian);
  }

  /** The bytes from an offset up to the next NUL. */
  bytesAt(offset: number): Uint8Array {
    const end = this.bytes.indexOf(0, offset);
    if (end < 0) this.fail("a string has no end", offset);
    return this.bytes.subarray(offset, end);
  }

  /** Where an item begins. */
  offsetOf(item: number): number {
    if (item >= this.itemCount) this.fail(`it lacks item ${item}`, 4);
    return this.wordAt(8 + 4 * item);
  }

  /** An item that is a 32-bit number. */
  word(item: number): number {
    return this.wordAt(this.offsetOf(item));
  }

  /** An item that is one byte. */
  byte(item: number): number {
    const offset = this.offsetOf(item);
    return this.bytes[offset] ?? this.fail("the file ends too soon", offset);
  }

  /** An item that is a C `char`, where -1 means `CHAR_MAX`. */
  char(item: number): number {
    return Math.min(this.byte(item), CHAR_MAX);
  }

  /** An item that is a list of group sizes. */
  grouping(item: number): number[] {
    return Array.from(this.bytesAt(this.offsetOf(item)), (size) => (size < CHAR_MAX ? size : -1));
  }

  /** An item that is text. */
  text(item: number): string {
    return this.texts(item, 1)[0]!;
  }

  /** An item that is `count` texts, one after the other. */
  texts(item: number, count: number): string[] {
    const texts: string[] = [];
    for (let offset = this.offsetOf(item); texts.length < count;) {
      const bytes = this.bytesAt(offset);
      try {
        texts.push(this.#decode(bytes, this.codeset));
      } catch (error) {
        const unknown = error instanceof LocaleError && error.code === "EINVAL";
        const problem = `the codeset ${this.codeset} is not loaded. For all that loc has, import "@loc/ctype/codesets"; or choose another, such as UTF-8`;
        this.fail(unknown ? problem : `a string cannot be decoded as ${this.codeset}`, offset);
      }
      offset += bytes.length + 1;
    }
    return texts;
  }
}
