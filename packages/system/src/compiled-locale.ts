import { memoize, type SourceLocale } from "@loc/core";
import { type CompiledCategory, CompiledFile } from "./compiled/compiled-file.ts";
import { READERS } from "./compiled/readers.ts";
import { decode } from "./decode.ts";
import type { OpenFile } from "./files.ts";

/** The bytes of one category of one locale: a whole file, or a part of an archive. */
export interface Extent {
  readonly file: OpenFile;
  readonly offset: number;
  readonly length: number;
  /** Names it in errors. */
  readonly label: string;
}

/** Opens a locale's category for the time of a callback. Gives `undefined` if the locale lacks it. */
export type OpenCategory = <T>(category: CompiledCategory, use: (extent: Extent) => T) => T | undefined;

/** The categories that glibc compiles. */
export const CATEGORIES = Object.keys(READERS) as CompiledCategory[];

function load(category: CompiledCategory, { file, offset, length, label }: Extent): CompiledFile {
  return new CompiledFile(category, label, file.read(offset, length), decode);
}

/** Callers are handed these values and their lists. */
function freeze(values: object): object {
  for (const value of Object.values(values)) if (Array.isArray(value)) Object.freeze(value);
  return Object.freeze(values);
}

/** Hundreds of locales link to one table of collation, which is so read once while any of them is in use. */
const sharedSlot = /* @__PURE__ */ memoize((): { values?: WeakRef<object> } => ({}), 4096);

function readValues(category: CompiledCategory, extent: Extent): object {
  const slot = sharedSlot([category, extent.file.identity, extent.offset, extent.length].join());
  const values = slot.values?.deref() ?? freeze(READERS[category](load(category, extent)));
  slot.values = new WeakRef(values);
  return values;
}

function findCodeset(open: OpenCategory): string | undefined {
  for (const category of CATEGORIES) {
    const codeset = open(category, (extent) => load(category, extent).codeset);
    if (codeset) return codeset;
  }
  return undefined;
}

/** A locale that glibc compiled, if it has any category. Each category is read at its first use. */
export function compiledLocale(name: string, open: OpenCategory): SourceLocale | undefined {
  const codeset = findCodeset(open);
  if (!codeset) return undefined;
  const entryOf = memoize((wanted) => {
    const category = CATEGORIES.find((known) => known === wanted);
    return category && open(category, (extent) => ({ values: readValues(category, extent) }));
  });
  return { name, codeset, read: (category) => entryOf(category.name) };
}
