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
  /** Only from a codec with states: the one for the bytes from `end`, or for those after the `invalid` ones. */
  readonly next?: Codec;
}

/** The bytes of a text. */
export interface Encoded {
  readonly bytes: Uint8Array;
  /** Only from a codec with states: the one for the text that follows. */
  readonly next?: Codec;
}

/** Converts between text and one codeset. It throws nothing and never changes: each state of a codeset is a codec. */
export interface Codec {
  /** glibc's name for the codeset. */
  readonly name: string;
  /** Decodes as much as it can. Unless the bytes are the `last`, it stops at a character that more could extend. */
  decode(bytes: Uint8Array, last: boolean): Decoded;
  /** Gives the bytes, or the offset of the first character that it lacks. The `last` text ends in the initial state. */
  encode(text: string, last: boolean): Encoded | number;
  /** Whether it has a character: alone, or as one code with the character `before`. */
  has(point: number, before: number): boolean;
  /** How many code units at the end of a text may share one code with what follows. */
  unsettled?(text: string): number;
  /** For a codeset of tables: the same, with some codes that mean other characters. */
  recode?(recoded: Recoded): Codec;
  /** A text with no bytes, which keeps the characters around an omitted one from sharing a code. */
  readonly separator?: string;
  /** Whether the tags are characters that it lacks, like any other. */
  readonly refusesTags?: boolean;
  /** The bytes of one code unit, if more than one. Bad bytes are omitted a unit at a time. */
  readonly unitSize?: number;
}

/** The first of the characters that `isTag` knows. */
export const FIRST_TAG = 0xe0000;

/** Whether a character is one of Unicode's invisible tags. glibc drops those in nearly every codeset that lacks them. */
export function isTag(point: number): boolean {
  return point >= FIRST_TAG && point <= 0xe007f;
}
