import { commonLengthWith } from "./common-length.ts";
import type { Entry } from "./po/entry.ts";

// These are msgmerge's measures, so that translators get the suggestions that they are used to.
/** Two msgids are alike if more than this share of their bytes is common to both, in order. */
const THRESHOLD = 0.6;
/** Settles a tie in favour of a message in the same context, or in none. */
const CONTEXT_BONUS = 0.00001;
/** Only msgids that share a run of this many characters are compared. */
const RUN_LENGTH = 4;
/** Of those, only the ones that share the most runs. */
const MOST_CANDIDATES = 500;

/** A hash of each run in a text. Two runs with one hash merely add a candidate. */
function runsOf(text: string): number[] {
  const runs: number[] = [];
  for (let end = RUN_LENGTH; end <= text.length; end++) {
    let hash = 0;
    for (let i = end - RUN_LENGTH; i < end; i++) hash = (hash * 131 + text.charCodeAt(i)) & 0x3fffffff;
    runs.push(hash);
  }
  return runs;
}

/** For each run, the indexes of the texts that have it. */
function indexRuns(texts: readonly string[]): Map<number, number[]> {
  const index = new Map<number, number[]>();
  texts.forEach((text, i) => {
    for (const run of runsOf(text)) {
      const holders = index.get(run);
      if (!holders) index.set(run, [i]);
      else if (holders.at(-1) !== i) holders.push(i);
    }
  });
  return index;
}

/** Prepares to list the indexes of the texts that are worth comparing with another, the likeliest first. */
function candidatesAmong(texts: readonly string[]): (text: string) => number[] {
  const index = indexRuns(texts);
  const shortestFirst = [...texts.keys()].sort((a, b) => texts[a]!.length - texts[b]!.length);
  const shared = new Uint32Array(texts.length);

  return (text) => {
    if (text.length < RUN_LENGTH) return shortestFirst;
    shared.fill(0);
    for (const run of runsOf(text)) for (const holder of index.get(run) ?? []) shared[holder]!++;
    const byCount: number[][] = [];
    for (let i = 0; i < shared.length; i++) if (shared[i]) (byCount[shared[i]!] ??= []).push(i);
    let likeliest: number[] = [];
    while (byCount.length && likeliest.length < MOST_CANDIDATES)
      likeliest = likeliest.concat(byCount.pop() ?? []);
    return likeliest.slice(0, MOST_CANDIDATES);
  };
}

/** Prepares to find the entry whose msgid is most like that of a new message, if any is alike enough. */
export function similarAmong(entries: readonly Entry[]): (message: Entry) => Entry | undefined {
  const msgids = entries.map(({ msgid }) => msgid.value);
  const candidatesFor = candidatesAmong(msgids);
  const encoded = msgids.map((msgid) => Buffer.from(msgid));

  return ({ context, msgid }) => {
    const bytes = Buffer.from(msgid.value);
    const commonLength = commonLengthWith(bytes);
    let best: Entry | undefined;
    let bestScore = THRESHOLD;
    for (const candidate of candidatesFor(msgid.value)) {
      const entry = entries[candidate]!;
      const other = encoded[candidate]!;
      const bonus = !entry.context || entry.context.value === context?.value ? CONTEXT_BONUS : 0;
      const scoreOf = (common: number): number => (2 * common) / (bytes.length + other.length) + bonus;
      if (scoreOf(Math.min(bytes.length, other.length)) <= bestScore) continue;
      const score = scoreOf(commonLength(other));
      if (score > bestScore) [best, bestScore] = [entry, score];
    }
    return best;
  };
}
