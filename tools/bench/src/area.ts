/** Times one pass over a race's inputs, and gives the nanoseconds of the fastest of several. */
export type Timer = () => number;

/** One job, done by loc and by its peers on the same inputs. */
export interface Race {
  readonly title: string;
  /** How many operations a pass has. */
  readonly operations: number;
  readonly loc: Timer;
  readonly peers: Readonly<Record<string, Timer>>;
}

/** What a module in `areas/` exports by default. */
export interface Area {
  /** Each race runs before the next is asked for, so a generator can set the locale between them. */
  races(): Iterable<Race>;
  /** Programs to bundle, minify and weigh, by title. What a program exports is kept. */
  readonly bundles: Readonly<Record<string, string>>;
}
