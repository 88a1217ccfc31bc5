import type { Chunks } from "../files/temporary-file.ts";
import { Batch } from "./batch.ts";
import { totalSize } from "./input-size.ts";
import type { LineOrder } from "./line-order.ts";
import { type Input, LineReader } from "./line-reader.ts";
import { merge } from "./merge.ts";
import type { Progress } from "./progress.ts";
import { Runs } from "./runs.ts";

/** How many files are merged at once. macOS lets a program open 256. */
const MOST_MERGED = 64;

/** One sort or merge. */
export interface SortJob {
  /** `-` is standard input. */
  readonly paths: readonly string[];
  /** Whether each file is sorted already. */
  readonly onlyMerges: boolean;
  readonly order: LineOrder;
  /** The bytes that lines and their keys may take in memory. */
  readonly bufferSize: number;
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
  }
}

/** Reads all lines. If they fit the buffer, it gives them in a batch, and otherwise in sorted runs. */
async function readAll(job: SortJob, runs: Runs, total: number): Promise<[Batch | Input[], bytes: number]> {
  const batch = new Batch(job.order, job.bufferSize);
  const written: Input[] = [];
  let bytes = 0;
  for (const path of job.paths) {
    const reader = new LineReader({ path }, job.order.delimiter);
    try {
      while (await reader.fill()) {
        while (reader.next()) {
          bytes += reader.line.length + 1;
          if (!batch.add(reader.line)) written.push(await runs.write(batch.drain()));
        }
        job.progress.show("read", bytes, total);
      }
    } finally {
      await reader.close();
    }
  }
  return [written.length ? [...written, await runs.write(batch.drain())] : batch, bytes];
}

/** Merges any number of files. Where they are too many, neighbours go into runs first, so ties keep their order. */
async function mergeAll(inputs: Input[], runs: Runs, { order, progress }: SortJob): Promise<Chunks> {
  for (let at = 0; inputs.length > MOST_MERGED; at = at + 2 < inputs.length ? at + 1 : 0) {
    const group = inputs.slice(at, at + Math.min(MOST_MERGED, inputs.length - MOST_MERGED + 1));
    const merged = counted(merge(group, order), (bytes) => progress.show("merged", bytes));
    inputs.splice(at, group.length, await runs.write(merged));
    for (const { path } of group) runs.remove(path);
  }
  return merge(inputs, order);
}

/** The sorted lines of files of any size. A chunk is valid until the next is asked for. */
export async function* sortFiles(job: SortJob): AsyncGenerator<Uint8Array> {
  const { paths, progress } = job;
  const runs = new Runs(job.folders);
  try {
    const size = totalSize(paths);
    const [lines, total] = job.onlyMerges
      ? [paths.map((path) => ({ path })), size]
      : await readAll(job, runs, size);
    const chunks = lines instanceof Batch ? lines.drain() : await mergeAll(lines, runs, job);
    progress.clear();
    yield* counted(chunks, (bytes) => job.showsWriting && progress.show("wrote", bytes, total));
  } finally {
    progress.clear();
    runs.removeAll();
  }
}
