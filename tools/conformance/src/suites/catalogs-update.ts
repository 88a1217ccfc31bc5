import { revise } from "../messages/edit-catalog.ts";
import { type Edited, mergedEntries, MERGERS, sampleEdited } from "../messages/merge-catalog.ts";
import { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const CATALOGS = 16;
const FLAG = "--no-fuzzy-matching";

/** Without fuzzy matching, `loc catalogs --update` gives msgmerge's entries, with their order, comments and flags. */
export default {
  *cases(random) {
    for (const [edited, revision] of sampleEdited(CATALOGS, random))
      yield ["C", [edited], mergedEntries([...MERGERS.gnu, FLAG], revision)];
  },
  ask: (_, [catalog, seed]) => mergedEntries([...MERGERS.loc, FLAG], revise(catalog, new Random(seed))),
  recorded: 0,
} satisfies Suite<[edited: Edited]>;
