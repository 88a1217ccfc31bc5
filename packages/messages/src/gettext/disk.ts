import { memoize } from "@loc/core";
import type { Catalog } from "../catalog/catalog.ts";
import { readMo } from "../catalog/mo/read-mo.ts";
import { readPo } from "../catalog/po/read-po.ts";
import { forgetWarnings, readFile, warnOfFile } from "../host.ts";

const READERS = { mo: readMo, po: readPo };

/** A damaged catalog is `null`, so that it is remembered, and a missing one `undefined`, so that it is not. */
function load(root: string, stem: string): Catalog | null | undefined {
  try {
    for (const [extension, read] of Object.entries(READERS)) {
      const path = `${root}/${stem}.${extension}`;
      const bytes = readFile(path, root);
      if (bytes) return read(bytes, path, warnOfFile);
    }
    return undefined;
  } catch (error) {
    warnOfFile(error);
    return null;
  }
}

let loaderOf: ((root: string) => (stem: string) => Catalog | null | undefined) | undefined;

/** The `.mo` file, or else the `.po` file, at a path within `root` that lacks the extension. It is read once. */
export function catalogOnDisk(root: string, stem: string): Catalog | undefined {
  loaderOf ??= memoize((root) => memoize((stem) => load(root, stem), 1024));
  return loaderOf(root)(stem) ?? undefined;
}

/** Has every file read anew. */
export function forgetFiles(): void {
  loaderOf = undefined;
  forgetWarnings();
}
