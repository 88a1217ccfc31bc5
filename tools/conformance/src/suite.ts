import type { Random } from "./random.ts";

/** A question and glibc's answer. All of it is plain JSON. */
export type Case<Args extends unknown[] = unknown[]> = readonly [
  locale: string,
  args: Args,
  expected: unknown,
];

/** What a module in `suites/` exports by default. The module's name is the suite's. */
export interface Suite<Args extends unknown[] = unknown[]> {
  /** Asks the live glibc. */
  cases(random: Random): Iterable<Case<Args>>;
  /** Asks loc. A throw counts as the answer `{ error: code }`. */
  ask(locale: string, ...args: Args): unknown;
  /** How many of the cases `npm test` replays. 0 is for a suite whose `ask` needs Debian's files or a build. */
  readonly recorded: number;
}
