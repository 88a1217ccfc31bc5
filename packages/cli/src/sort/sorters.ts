import type { Block } from "./block.ts";
import { BlockSorter } from "./block-sorter.ts";
import type { Slice } from "./cut-runs.ts";
import type { LineOrder } from "./line-order.ts";
import { SortThread } from "./sort-thread.ts";
import { spareDescriptors } from "./spare-descriptors.ts";

/** The files that a thread holds open, with some to spare for loading its modules and for the merge. */
const DESCRIPTORS_OF_THREAD = 10;

/** Sorts blocks in this thread, or once they are started, in others. */
export class Sorters {
  readonly #own: BlockSorter;
  #wanted: number;
  #threads: SortThread[] = [];

  /** `parallel` is how many may sort at once. */
  constructor(order: LineOrder, parallel: number) {
    this.#own = new BlockSorter(order);
    this.#wanted = parallel;
  }

  /** Starts the threads, as many as the system allows. Only the first call counts. */
  async startThreads(): Promise<void> {
    const count = Math.floor(spareDescriptors(this.#wanted * DESCRIPTORS_OF_THREAD) / DESCRIPTORS_OF_THREAD);
    this.#wanted = 0;
    if (count < 2) return;
    const started = await Promise.all(Array.from({ length: count }, () => SortThread.start()));
    this.#threads = started.filter((thread) => thread !== undefined);
  }

  /** Sorts slices side by side, and gives them in the order in which they came. */
  async *sortEach(slices: Iterable<Slice> | AsyncIterable<Slice>): AsyncGenerator<Block> {
    const pending: Promise<Block>[] = [];
    for await (const { block, isSorted } of slices) {
      const sorted = isSorted ? Promise.resolve(block) : this.#sort(block);
      // A failure is thrown when its turn comes.
      sorted.catch(() => undefined);
      pending.push(sorted);
      // Each thread has its next block at hand.
      while (pending.length > 2 * this.#threads.length) yield await pending.shift()!;
    }
    while (pending.length) yield await pending.shift()!;
  }

  stopThreads(): void {
    for (const thread of this.#threads.splice(0)) thread.stop();
  }

  async #sort(block: Block): Promise<Block> {
    const [idlest] = this.#threads.toSorted((a, b) => a.load - b.load);
    return (idlest ?? this.#own).sort(block);
  }
}
