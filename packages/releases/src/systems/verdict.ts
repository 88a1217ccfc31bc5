/** Whether something differs between two systems. It is `"same"` only where that is proved. */
export interface Verdict {
  readonly verdict: "same" | "changed" | "unknown";
  /** Why, in a sentence or two. */
  readonly reason: string;
}

/** A {@link Verdict} on the case or the classes of characters. */
export interface CharacterVerdict extends Verdict {
  /**
   * Sorted ranges that hold every code point that may differ, and perhaps more. Text without them is not affected.
   * It is left out where the verdict is `"same"`, and where they are not all known.
   */
  readonly characters?: readonly (readonly [first: number, last: number])[];
}

/** The verdict "same". */
export const same = (reason: string): Verdict => ({ verdict: "same", reason });

/** The verdict "changed". */
export const changed = (reason: string): Verdict => ({ verdict: "changed", reason });

/** The verdict "unknown". */
export const unknown = (reason: string): Verdict => ({ verdict: "unknown", reason });
