// Comparing each new msgid with every old one would take seconds. So, as in msgmerge, only those are compared that
// share the most runs of a few characters with it.
const RUN_LENGTH = 4;
const MOST_CANDIDATES = 500;
/** Unlike msgmerge, loc passes over a text that has less than this share of the best one's runs. It hardly ever wins. */
const LEAST_SHARE = 0.5;

/** Runs are known by a hash. Two runs with one hash merely add a candidate. */
const HASH_BITS = 18;
const HASHES = 2 ** HASH_BITS;
const HASH_FACTOR = 0x9e3779b1;

/** The indexes of the texts that have the run `r` are `holders[starts[r]]` up to `holders[starts[r + 1]]`. */
interface RunIndex {
  readonly starts: Int32Array;
  readonly holders: Int32Array;
}

function runAt(text: string, start: number): number {
  let hash = 0;
  for (let i = start; i < start + RUN_LENGTH; i++) hash = Math.imul(hash + text.charCodeAt(i), HASH_FACTOR);
  return hash >>> (32 - HASH_BITS);
}

/** Visits each distinct run of each text. */
function forEachRun(texts: readonly string[], visit: (run: number, holder: number) => void): void {
  const lastHolder = new Int32Array(HASHES).fill(-1);
  texts.forEach((text, holder) => {
    for (let start = 0; start + RUN_LENGTH <= text.length; start++) {
      const run = runAt(text, start);
      if (lastHolder[run] !== holder) visit(run, holder);
      lastHolder[run] = holder;
    }
  });
}

/** A counting sort: it finds where each run's list ends, and then fills the lists from their ends. */
function indexRuns(texts: readonly string[]): RunIndex {
  const starts = new Int32Array(HASHES + 1);
  forEachRun(texts, (run) => starts[run]!++);
  for (let run = 1; run <= HASHES; run++) starts[run]! += starts[run - 1]!;
  const holders = new Int32Array(starts[HASHES]!);
  forEachRun(texts, (run, holder) => (holders[--starts[run]!] = holder));
  return { starts, holders };
}

/** Sets `shared` to the number of a text's runs that each indexed text has, and gives the highest number. */
function countShared(text: string, { starts, holders }: RunIndex, shared: Int32Array): number {
  shared.fill(0);
  let highest = 0;
  for (let start = 0; start + RUN_LENGTH <= text.length; start++) {
    const run = runAt(text, start);
    for (let i = starts[run]!, end = starts[run + 1]!; i < end; i++) {
      if (++shared[holders[i]!]! > highest) highest++;
    }
  }
  return highest;
}

/** The indexes of the counts from `least` up, in falling order and then by index. */
function rank(counts: Int32Array, least: number): number[] {
  const found: number[] = [];
  for (let i = 0; i < counts.length; i++) if (counts[i]! >= least) found.push(i);
  return found.sort((a, b) => counts[b]! - counts[a]!).slice(0, MOST_CANDIDATES);
}

/** Prepares to list the indexes of the texts that are worth comparing with another, the likeliest first. */
export function candidatesAmong(texts: readonly string[]): (text: string) => readonly number[] {
  const index = indexRuns(texts);
  const shared = new Int32Array(texts.length);
  let shortestFirst: number[] | undefined;
  return (text) => {
    if (text.length < RUN_LENGTH)
      return (shortestFirst ??= [...texts.keys()].sort((a, b) => texts[a]!.length - texts[b]!.length));
    const highest = countShared(text, index, shared);
    return highest ? rank(shared, Math.ceil(highest * LEAST_SHARE)) : [];
  };
}
