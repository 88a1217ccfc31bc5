import { type Block, joinParts } from "./block.ts";
import type { LineOrder } from "./line-order.ts";
import { RunWindow } from "./run-window.ts";
import type { Run } from "./runs.ts";

/** Lines for a sorter. Those that come from a single run need none. */
export interface Slice {
  readonly block: Block;
  readonly isSorted?: boolean;
}

/**
 * Cuts across runs, into slices that follow each other in the order. Sorting each slice thus merges the runs, and
 * threads can share that work. Each run gives a slice at most `windowSize` bytes, or one line.
 */
export function* cutRuns(runs: readonly Run[], order: LineOrder, windowSize: number): Generator<Slice> {
  let windows = runs.map((run) => new RunWindow(run, order, windowSize));
  while ((windows = windows.filter(({ lines }) => lines.length)).length) {
    // No line that is still out of sight comes before this window's last.
    const least = windows.reduce((least, window) => (window.last.compare(least.last) < 0 ? window : least));
    // Its run may have more that tie with that line, and those must come before a later run's. A unique run has none.
    const lastWithTies = order.unique ? windows.length : windows.indexOf(least);
    const parts = windows.map((window, i) =>
      window === least
        ? window.lines
        : window.lines.subarray(0, window.lengthBefore(least.last, i <= lastWithTies)),
    );
    yield { block: joinParts(parts), isSorted: parts.filter(({ length }) => length).length === 1 };
    parts.forEach(({ length }, i) => length && windows[i]!.advance(length));
  }
}
