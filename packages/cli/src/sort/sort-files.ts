import { heedSignals } from "../files/heed-signals.ts";
import type { Chunks } from "../files/temporary-file.ts";
import { joinParts } from "./block.ts";
import { cutRuns, type Slice } from "./cut-runs.ts";
import { totalSize } from "./input-size.ts";
import type { LineOrder } from "./line-order.ts";
import { merge } from "./merge.ts";
import { mergeInGroups } from "./merge-in-groups.ts";
import type { Progress } from "./progress.ts";
import { readBlocks, type WeighedBlock } from "./read-blocks.ts";
import { type Run, Runs } from "./runs.ts";
import { Sorters } from "./sorters.ts";

const [KIB, MIB] = [2 ** 10, 2 ** 20];

/** Input that takes no more memory than this is sorted at one go, which beats starting threads and merging. */
const SMALL_WEIGHT = 48 * MIB;
/** Where a small buffer forces a merge, threads start once so many bytes are read. */
const SMALL_SIZE = 4 * MIB;
/** Larger blocks would not fit the processor's caches. */
const BLOCK_WEIGHT = 6 * MIB;
/** What a merge takes from all its runs for one slice, and the least that it takes from each. */
const [SLICE_SIZE, LEAST_WINDOW] = [MIB, 8 * KIB];

/** One sort or merge. */
export interface SortJob {
  /** `-` is standard input. */
  readonly paths: readonly string[];
  /** Whether each file is sorted already. */
  readonly onlyMerges: boolean;
  readonly order: LineOrder;
  /** The bytes of sorted lines that may wait in memory. */
  readonly bufferSize: number;
  /** How many threads may sort at once. */
  readonly parallel: number;
  /** Where runs go. */
  readonly folders: readonly string[];
  readonly progress: Progress;
  /** False where the output goes to the terminal too, which leaves no room for progress. */
  readonly showsWriting: boolean;
}

/** Passes chunks on, and shows how many bytes they have had. */
async function* counted(chunks: Chunks, show: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    yield chunk;
    show((bytes += chunk.length));
    await heedSignals();
  }
}

/** The input in slices to sort: a small one in a single slice, and any other as it comes, for threads. */
async function* readSlices(job: SortJob, sorters: Sorters, total: number): AsyncGenerator<Slice> {
  const { paths, order, bufferSize, progress } = job;
  const smallWeight = Math.min(bufferSize, SMALL_WEIGHT);
  const held: WeighedBlock[] = [];
  let [size, weight] = [0, 0];
  for await (const next of readBlocks(paths, order.delimiter, Math.min(bufferSize, BLOCK_WEIGHT))) {
    held.push(next);
    progress.show("read", (size += next.block.length), total);
    if ((weight += next.weight) <= smallWeight) continue;
    if (size > SMALL_SIZE || weight > SMALL_WEIGHT) await sorters.startThreads();
    yield* held.splice(0);
  }
  if (held.length) yield { block: joinParts(held.splice(0).map(({ block }) => block)) };
}

/** Sorts blocks of the input into runs, and merges those. */
async function sortAll(job: SortJob, runs: Runs, sorters: Sorters, total: number): Promise<Chunks> {
  const sorted: Run[] = [];
  for await (const block of sorters.sortEach(readSlices(job, sorters, total)))
    sorted.push(await runs.keep(block));
  if (sorted.length === 1 && sorted[0] instanceof Buffer) return [sorted[0]];
  return mergeInGroups(sorted, runs, (group, isLast) => {
    const windowSize = Math.max(Math.floor(SLICE_SIZE / group.length), LEAST_WINDOW);
    return showingMerge(job, sorters.sortEach(cutRuns(group, job.order, windowSize)), isLast);
  });
}

/** Merges users' files line by line, as GNU sort does even if they are out of order. */
function mergeAll(job: SortJob, runs: Runs): Promise<Chunks> {
  return mergeInGroups(job.paths, runs, (group, isLast) => {
    const inputs = group.map((each) =>
      typeof each === "string" ? { path: each } : { path: each.path, isRun: true },
    );
    return showingMerge(job, merge(inputs, job.order), isLast);
  });
}

function showingMerge({ progress }: SortJob, chunks: Chunks, isLast: boolean): Chunks {
  return isLast ? chunks : counted(chunks, (bytes) => progress.show("merged", bytes));
}

/** The sorted lines of files of any size. A chunk is valid until the next is asked for. */
export async function* sortFiles(job: SortJob): AsyncGenerator<Uint8Array> {
  const { progress } = job;
  const runs = new Runs(job.folders, job.bufferSize);
  const sorters = new Sorters(job.order, job.parallel);
  try {
    const total = totalSize(job.paths);
    const chunks = await (job.onlyMerges ? mergeAll(job, runs) : sortAll(job, runs, sorters, total));
    progress.clear();
    yield* counted(chunks, (bytes) => job.showsWriting && progress.show("wrote", bytes, total));
  } finally {
    progress.clear();
    sorters.stopThreads();
    runs.removeAll();
  }
}
