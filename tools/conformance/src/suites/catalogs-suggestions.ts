import { revise } from "../messages/edit-catalog.ts";
import { type Edited, mergedEntries, MERGERS, sampleEdited } from "../messages/merge-catalog.ts";
import { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const CATALOGS = 10;
const LEAST_SHARE = 0.9;
const ENOUGH = "nine in ten or more";

/** Where in the catalog the new messages are, and msgmerge's entry for each. */
type Suggestions = readonly [edited: Edited, entries: readonly (readonly [index: number, entry: string])[]];

/** With fuzzy matching, a new message gets the suggestion that msgmerge makes, in nine cases of ten. */
export default {
  *cases(random) {
    const all = Array.from(sampleEdited(CATALOGS, random), ([edited, revision]): Suggestions => {
      const plain = mergedEntries([...MERGERS.gnu, "--no-fuzzy-matching"], revision);
      const entries = [...mergedEntries(MERGERS.gnu, revision).entries()].filter(
        ([i, entry]) => !/^#~/m.test(entry) && (entry !== plain[i] || /^msgstr\S* ""$(?!\n")/m.test(entry)),
      );
      return [edited, entries];
    });
    yield ["C", [all], ENOUGH];
  },
  ask(_, all) {
    const agreements = all.flatMap(([[catalog, seed], entries]) => {
      const ours = mergedEntries(MERGERS.loc, revise(catalog, new Random(seed)));
      return entries.map(([i, entry]) => ours[i] === entry);
    });
    const same = agreements.filter(Boolean).length;
    const score = `${same} of ${agreements.length}`;
    console.log(`  ${score} suggestions are msgmerge's`);
    return same / agreements.length >= LEAST_SHARE ? ENOUGH : score;
  },
  recorded: 0,
} satisfies Suite<[all: readonly Suggestions[]]>;
