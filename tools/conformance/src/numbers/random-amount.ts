import type { Random } from "../random.ts";

/** A double that is hard to print in one way or another. It is never -0, which JSON cannot record. */
export function randomAmount(random: Random): number {
  const size = random.pick([
    () => random.int(0, 10 ** random.int(1, 14)) / 10 ** random.int(0, 4),
    // An exact tie, a near tie, and a carry that adds a digit.
    () => random.int(1, 1e6) / 16,
    () => (random.int(0, 1e5) * 10 + 5) / 1000,
    () => 10 ** random.int(0, 12) - 10 ** -random.int(1, 6) * random.pick([0.4, 0.5]),
    () => random.fraction() * 10 ** random.int(-9, 24),
  ])();
  return size && size * random.pick([1, -1]);
}
