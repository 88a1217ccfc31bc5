import { commonLengthWith } from "./common-length.ts";
import { candidatesAmong } from "./find-candidates.ts";
import type { Entry } from "./po/entry.ts";

// These are msgmerge's measures, so that translators get the suggestions that they are used to.
/** Two msgids are alike if more than this share of their bytes is common to both, in order. */
const THRESHOLD = 0.6;
/** Settles a tie in favour of a message in the same context, or in none. */
const CONTEXT_BONUS = 0.00001;

/** Prepares to find the entry whose msgid is most like that of a new message, if any is alike enough. */
export function similarAmong(entries: readonly Entry[]): (message: Entry) => Entry | undefined {
  const msgids = entries.map(({ msgid }) => msgid.value);
  const candidatesFor = candidatesAmong(msgids);
  const sizes = msgids.map((msgid) => Buffer.byteLength(msgid));
  const encoded = new Array<Buffer | undefined>(msgids.length);

  return ({ context, msgid }) => {
    const bytes = Buffer.from(msgid.value);
    const commonLength = commonLengthWith(bytes);
    let best: Entry | undefined;
    let bestScore = THRESHOLD;
    for (const candidate of candidatesFor(msgid.value)) {
      const size = sizes[candidate]!;
      const meanSize = (bytes.length + size) / 2;
      if (Math.min(bytes.length, size) / meanSize + CONTEXT_BONUS <= bestScore) continue;
      const entry = entries[candidate]!;
      const bonus = !entry.context || entry.context.value === context?.value ? CONTEXT_BONUS : 0;
      const score = commonLength((encoded[candidate] ??= Buffer.from(entry.msgid.value))) / meanSize + bonus;
      if (score > bestScore) [best, bestScore] = [entry, score];
    }
    return best;
  };
}
