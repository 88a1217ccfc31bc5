import { onExit } from "signal-exit";
import { temporaryFolder } from "../files/temporary-file.ts";
import { printable, writeError } from "../report.ts";
import { writeInPlace } from "../write-in-place.ts";
import { findDisorder } from "./find-disorder.ts";
import { createLineOrder, type OrderSettings } from "./line-order.ts";
import { Progress } from "./progress.ts";
import { sortFiles } from "./sort-files.ts";
import { isSortThread, serveSorts } from "./sort-thread.ts";

/** What `loc sort` is asked to do. */
export interface SortRequest extends OrderSettings {
  readonly paths: readonly string[];
  readonly mode: "sort" | "merge" | "check" | "check quietly";
  readonly output?: string;
  readonly bufferSize: number;
  readonly parallel: number;
  readonly folders: readonly string[];
}

/** Runs the command. Disorder gives the status 1. */
export async function runSort(request: SortRequest): Promise<void> {
  const { mode, output, bufferSize, parallel } = request;
  const order = await createLineOrder(request);
  if (isSortThread) return serveSorts(order);
  // Standard input has nothing left for a second "-".
  const paths = request.paths.filter((path, i, all) => path !== "-" || all.indexOf(path) === i);

  if (mode === "check" || mode === "check quietly") {
    const disorder = await findDisorder(paths[0]!, order);
    if (!disorder) return;
    process.exitCode = 1;
    if (mode === "check quietly") return;
    // The line keeps its bytes, but for those that would steer a terminal.
    const line = Buffer.from(`${disorder.line.replace(/[^\t -~\x80-\xff]/g, " ")}\n`, "latin1");
    const place = `loc: ${printable(paths[0]!)}:${disorder.number}: disorder: `;
    return writeError(Buffer.concat([Buffer.from(place), line]));
  }

  const progress = new Progress({ isTTY: process.stderr.isTTY, write: writeError });
  if (process.stderr.isTTY) onExit(() => progress.clear());
  const folders = request.folders.length ? request.folders : [temporaryFolder()];
  const chunks = sortFiles({
    paths,
    onlyMerges: mode === "merge",
    order,
    bufferSize,
    parallel,
    folders,
    progress,
    showsWriting: output !== undefined || !process.stdout.isTTY,
  });
  await writeInPlace(output, chunks, { inputs: paths, folders });
}
