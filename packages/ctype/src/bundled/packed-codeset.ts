import type { CtypeData } from "../data.ts";

/**
 * A legacy codeset as the generator writes it. All write ASCII as it is, so a byte below 0x80 is listed only if it
 * is read as something else. A code is the bytes of a character read as one big-endian number.
 */
export interface PackedCodeset {
  /** Two lists, codes and their code points, that hold in both directions. */
  readonly both: string;
  /** The same for second spellings, which are read but never written. */
  readonly decodeOnly?: string;
  /** The same for characters that are written with the code of another. */
  readonly encodeOnly?: string;
  /** Three lists: the codes that stand for two code points, and those. Only BIG5-HKSCS has any. */
  readonly pairs?: string;
  /** A locale's `recoded`, which overrides all else. The generator writes none. */
  readonly recoded?: CtypeData["recoded"];
  /** GB18030's four-byte codes, as steps: what to add to a code's number for its code point, and the reverse. */
  readonly fourByte?: { readonly toPoint: string; readonly toNumber: string };
}

/** Codesets by glibc's name for them. */
export type PackedCodesets = Readonly<Record<string, PackedCodeset>>;
