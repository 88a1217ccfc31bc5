/** Texts by a small key, in pages that are made as they are needed. */
export type TextTable = (string | undefined)[][];

const PAGE_BITS = 7;
const PAGE_SIZE = 1 << PAGE_BITS;
/** Keys are below this. With more pages, V8 would make a hash table of the list. */
const KEYS = 2 ** 17;
const LONGEST_TEXT = 80;
/** The pages of all tables together. Past this they all start afresh. */
const MOST_PAGES = 2048;

let owners: TextTable[] = [];

/** The text that is kept for a key. */
export function keptText(table: TextTable, key: number): string | undefined {
  return table[key >> PAGE_BITS]?.[key & (PAGE_SIZE - 1)];
}

/** Whether a number is small enough for a key. */
export function isKey(key: number): boolean {
  return key >= 0 && key < KEYS;
}

/** Keeps a text, if it is short. */
export function keepText(table: TextTable, key: number, text: string): void {
  if (text.length > LONGEST_TEXT) return;
  if (!table[key >> PAGE_BITS]) {
    if (owners.length >= MOST_PAGES) {
      for (const owner of owners) owner.length = 0;
      owners = [];
    }
    owners.push(table);
    table[key >> PAGE_BITS] = new Array(PAGE_SIZE);
  }
  table[key >> PAGE_BITS]![key & (PAGE_SIZE - 1)] = text;
}
