import type { Entries } from "./entries.ts";
import { type Records, WORD } from "./records.ts";

/** Up to this many records are compared with each other instead. */
const FEW = 12;

/** The ranks that `sortFew` gives an entry: how its key is to that of the entry before it. */
const [EQUAL, GREATER] = [0, 1];

/** Is told of the entries from `start` up to `end`, whose keys are equal. */
export type OnTie = (start: number, end: number) => void;

/** An insertion sort of entries whose keys begin with the same `depth` bytes. */
function sortFew(
  entries: Entries,
  records: Records,
  start: number,
  end: number,
  depth: number,
  onTie: OnTie,
): void {
  for (let i = start + 1; i < end; i++) {
    const record = entries.record(i);
    let at = i;
    let order = GREATER;
    for (; at > start && (order = records.compare(record, entries.record(at - 1), depth)) < 0; at--) {
      entries.setRecord(at, entries.record(at - 1));
      entries.setRank(at, at - 1 === start ? GREATER : entries.rank(at - 1));
    }
    entries.setRecord(at, record);
    entries.setRank(at, order === 0 ? EQUAL : GREATER);
  }
  for (let from = start, to = start + 1; from < end; from = to++) {
    while (to < end && entries.rank(to) === EQUAL) to++;
    if (to - from > 1) onTie(from, to);
  }
}

/**
 * Sorts entries by the first word of their records' keys, then each stretch that ties by the next word, and so on.
 * Records with equal keys keep their order.
 */
export function sortEntries(
  entries: Entries,
  records: Records,
  first: number,
  last: number,
  onTie: OnTie,
): void {
  const stretches = [{ start: first, end: last, depth: 0 }];
  for (let stretch; (stretch = stretches.pop());) {
    const { start, end, depth } = stretch;
    for (let i = start; i < end; i++) entries.setRank(i, records.keyWord(entries.record(i), depth));
    entries.sortByRank(start, end);
    for (let from = start, to; from < end; from = to) {
      to = entries.endOfRank(from, end);
      if (to - from === 1) continue;
      if (records.keyLength(entries.record(from)) === depth + WORD) onTie(from, to);
      else if (to - from > FEW) stretches.push({ start: from, end: to, depth: depth + WORD });
      else sortFew(entries, records, from, to, depth + WORD, onTie);
    }
  }
}
