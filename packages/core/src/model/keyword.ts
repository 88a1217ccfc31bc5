/** What a keyword of a locale source can hold. */
export type KeywordValue = string | number | readonly string[] | readonly number[];

/** A category's values when nothing more is known of them. */
export type KeywordValues = Readonly<Record<string, KeywordValue>>;

/** The types of keyword that give such a value. */
type KeywordType<Value> = Value extends string
  ? "string"
  : Value extends number
    ? "integer" | "char"
    : Value extends readonly (infer Entry)[]
      ? [Entry] extends [never]
        ? "strings" | "integers" | "grouping"
        : Entry extends string
          ? "strings"
          : "integers" | "grouping"
      : "string" | "strings" | "integer" | "integers" | "char" | "grouping";

/** A keyword of a category's section in locale sources. */
export interface Keyword<Value = KeywordValue, Data = KeywordValues> {
  /**
   * A `char` is an integer that a source writes as -1 for `CHAR_MAX`. A `grouping` is a list of sizes as glibc
   * stores them: a source's `0;0` is `[-1, -1]`, and its lone `-1` is `[]`.
   */
  readonly type: KeywordType<Value>;
  /**
   * How a source writes it, if not as usual. `bare-digits`: a string of digits needs no quotes. `per-category`: a line
   * such as `keyword "text";LC_TIME` gives each of twelve strings, which are in the order of the standard categories.
   */
  readonly syntax?: "bare-digits" | "per-category";
  /** The least and the most: of a string's characters, or of a list's entries. */
  readonly length?: readonly [number, number];
  /** The least and the greatest value of each number. */
  readonly range?: readonly [number, number];
  /** The value where a source has none; a function sees the keywords declared earlier. Without it, a source must. */
  readonly default?: Value | ((data: Data) => Value);
  /** Any further rule. It says what is wrong, as in "must not be empty", or gives `undefined`. */
  check?(value: Value): string | undefined;
}

/** Freezes a category's values and their lists, which `localeconv` and accessors hand to users. */
export function freezeValues<Data extends object>(values: Data): Data {
  for (const value of Object.values(values)) if (Array.isArray(value)) Object.freeze(value);
  return Object.freeze(values);
}
