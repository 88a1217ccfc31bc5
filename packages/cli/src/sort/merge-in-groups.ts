import { type Chunks, TemporaryFile } from "../files/temporary-file.ts";
import type { Runs } from "./runs.ts";
import { spareDescriptors } from "./spare-descriptors.ts";

/** The most that are merged at once. */
const LARGEST_GROUP = 256;
/** The files that a merge leaves for its output, and for Node. */
const OTHER_FILES = 4;

/**
 * Merges any number of sorted inputs within the limit on open files. Where they are too many, neighbours are first
 * merged into runs, so that ties keep their order. A run's file is removed once it is merged.
 */
export async function mergeInGroups<T>(
  given: readonly T[],
  runs: Runs,
  merge: (group: readonly (T | TemporaryFile)[], isLast: boolean) => Chunks,
): Promise<Chunks> {
  const inputs: (T | TemporaryFile)[] = [...given];
  const wanted = Math.min(inputs.length, LARGEST_GROUP);
  const most = Math.max(spareDescriptors(wanted + OTHER_FILES) - OTHER_FILES, 2);
  for (let at = 0; inputs.length > most; at = at + 2 < inputs.length ? at + 1 : 0) {
    const group = inputs.slice(at, at + Math.min(most, inputs.length - most + 1));
    inputs.splice(at, group.length, await runs.write(merge(group, false)));
    for (const input of group) if (input instanceof TemporaryFile) input.remove();
  }
  return merge(inputs, true);
}
