import type { Difference } from "@loc/releases";

/** A difference as `loc diff` reports it. */
export interface Change extends Difference {
  /** With `--lines`, the number of each line in `example`. `count` is then that of all changes of the kind. */
  readonly lines?: readonly number[];
  /** Set where a side is a system. Its `reason` then says why. */
  readonly verdict?: "changed" | "unknown";
}

/** Whether something is proved neither the same nor changed. */
export const isDoubt = ({ reason, verdict }: Change): boolean =>
  reason !== undefined && verdict !== "changed";

/** What the comparison of one locale found. */
export interface Outcome {
  readonly differences: readonly Change[];
  /** Where a side is a system, which of order, case and classes are the same. */
  readonly same?: readonly Pick<Difference, "category" | "keyword">[];
}
