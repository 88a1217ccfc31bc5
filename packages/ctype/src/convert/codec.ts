import type { CtypeData } from "../data.ts";

/** Codes, each with the character that it means in a locale. */
export type Recoded = NonNullable<CtypeData["recoded"]>;

/** How far decoding got. */
export interface Decoded {
  readonly text: string;
  /** The offset of the first byte that is not part of `text`. */
  readonly end: number;
  /** Whether the bytes from `end` are no character, whatever may follow. If not, they wait for more. */
  readonly invalid: boolean;
}

/** Converts between text and one codeset. It keeps no state and throws nothing. */
export interface Codec {
  /** glibc's name for the codeset. */
  readonly name: string;
  /** Decodes as much as it can. Unless the bytes are the `last`, it stops at a character that more could extend. */
  decode(bytes: Uint8Array, last: boolean): Decoded;
  /** Gives the bytes, or else the offset of the first character that the codeset lacks. */
  encode(text: string): Uint8Array | number;
  /** Whether it has a character: alone, or as one code with the character `before`. */
  has(point: number, before: number): boolean;
  /** Whether a character may share one code with the next. */
  joins?(point: number): boolean;
  /** For a codeset of tables: the same, with some codes that mean other characters. */
  recode?(recoded: Recoded): Codec;
  /** For a codeset with a byte-order mark: the codec for the rest of a stream that starts with these bytes. */
  after?(start: Uint8Array): Codec;
}

/** Whether a character is one of Unicode's invisible tags. glibc drops those where a codeset lacks them. */
export function isTag(point: number): boolean {
  return point >= 0xe0000 && point <= 0xe007f;
}
