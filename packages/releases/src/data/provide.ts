import { type Changes, createReader, type ReadValues } from "./changes.ts";

const readers = new Map<string, ReadValues>();

/** Adds a release's data for one category. */
export function provide(release: string, category: string, changes: Changes): void {
  readers.set(`${release} ${category}`, createReader(changes));
}

/** What reads a category in a release, if its module was imported. */
export function findReader(release: string, category: string): ReadValues | undefined {
  return readers.get(`${release} ${category}`);
}
