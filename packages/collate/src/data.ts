/**
 * `LC_COLLATE` in one locale. Text is cut into elements, and these are numbered: 0 stands for whatever the locale
 * does not define, then come `codePoints`, then `contractions`.
 */
export interface CollateData {
  /** The characters that have weights, ascending. */
  readonly codePoints: Int32Array;
  /** The sequences of characters that collate as one, ascending. The longest that matches is taken. */
  readonly contractions: readonly string[];
  /** Whether an undefined character is element 0 once for each of its bytes in UTF-8, or just once. */
  readonly undefinedPerByte: boolean;
  /** Later levels break the ties of earlier ones. With none, text is in code point order. */
  readonly levels: readonly CollateLevel[];
}

/** The weights of every element at one level. */
export interface CollateLevel {
  /** Whether it counts where ignored elements stand. An element then has one weight at most. */
  readonly position: boolean;
  /** For each element, 1 if a run of its kind is read from the end. */
  readonly backward: Uint8Array;
  /** Element `e` has the weights from `starts[e]` up to `starts[e + 1]`. With none, it is ignored. */
  readonly starts: Int32Array;
  /** Ranks from 1 to `greatest`, each of them in use, so that equal orders give equal sort keys. */
  readonly weights: Int32Array;
  readonly greatest: number;
}
