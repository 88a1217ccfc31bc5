/** One distinct `LC_CTYPE` as the generator writes it. What it leaves out is as in its `base`. */
export interface PackedCtype {
  readonly base?: PackedCtype;
  /** These five are packed steps. The classes and maps add to those of the base. */
  readonly classes?: Readonly<Record<string, string>>;
  readonly maps?: Readonly<Record<string, string>>;
  readonly upper?: string;
  readonly lower?: string;
  readonly width?: string;
  readonly outdigits?: string;
  /** Whether the base's transliteration loses the replacements that this codeset lacks. */
  readonly narrowed?: boolean;
  /** A list of the characters whose rules are never narrowed, besides those of the base. */
  readonly verbatim?: string;
  /** Transliteration rules to add, change or remove after that. */
  readonly rules?: string;
  /** `""` is for none. */
  readonly missing?: string;
}
