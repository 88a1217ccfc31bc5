import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";

/** How many more files this process may open, counted up to `most`. Node does not tell its limit. */
export function spareDescriptors(most: number): number {
  const opened: number[] = [];
  try {
    while (opened.length < most) opened.push(openSync(devNull, "r"));
    return most;
  } catch (error) {
    return ["EMFILE", "ENFILE"].includes((error as NodeJS.ErrnoException).code!) ? opened.length : most;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
