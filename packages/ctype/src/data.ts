import type { Steps } from "./steps.ts";

/** How a locale spells characters that a codeset lacks. */
export interface Transliteration {
  /** For a character or a sequence of them, its replacements, the best first. */
  readonly rules: ReadonlyMap<string, readonly string[]>;
  /** Characters to drop when no rule helps: every `step`th from `first` to `last`. */
  readonly ignored: readonly { readonly first: number; readonly last: number; readonly step: number }[];
  /** What stands for any other character. Without it, such a character is an error. */
  readonly missing?: string;
}

/** `LC_CTYPE` in one locale. The codeset is not here: it belongs to the locale's name. */
export interface CtypeData {
  /** The twelve standard classes and the locale's own, by name: 1 for a member, and 0 for any other character. */
  readonly classes: ReadonlyMap<string, Steps>;
  /** What to add to a code point for its capital. */
  readonly upper: Steps;
  /** What to add to a code point for its small letter. */
  readonly lower: Steps;
  /** The locale's other maps, such as `totitle`, by name: what to add to a code point. */
  readonly maps?: ReadonlyMap<string, Steps>;
  /** The ten digits that the locale writes numbers in, as one text. Left out, they are 0 to 9. */
  readonly outdigits?: string;
  /** The columns that a character takes, or -1 if it is not printable. */
  readonly width: Steps;
  /**
   * Codes of the codeset that mean another character here, both ways: a later glibc has a later GB18030. Each code is
   * its bytes as one big-endian number.
   */
  readonly recoded?: readonly (readonly [code: number, point: number])[];
  /** A function, since the rules are many and most programs never need them. */
  readonly transliteration: () => Transliteration;
}

/** Every map by its name in `towctrans`. */
export function allMaps({ upper, lower, maps }: CtypeData): Map<string, Steps> {
  return new Map([["toupper", upper], ["tolower", lower], ...(maps ?? [])]);
}
