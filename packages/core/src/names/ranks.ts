/** Whether a candidate passes each of some tests, the most important first. */
export type Rank = readonly boolean[];

/** Orders ranks with the best first. The first test on which they differ decides. */
export function compareRanks(a: Rank, b: Rank): number {
  const deciding = a.findIndex((passes, i) => passes !== b[i]);
  if (deciding < 0) return 0;
  return a[deciding] ? -1 : 1;
}
