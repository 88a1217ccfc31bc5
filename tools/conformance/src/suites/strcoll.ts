import { eachLocale } from "@loc/glibc";
import { comparableEncoder } from "../collate/glibc-order.ts";
import { nearTexts } from "../collate/near-texts.ts";
import { askOrder, neighbours } from "../collate/neighbours.ts";
import { COMMON_PIECES, ownPieces } from "../collate/pieces.ts";
import type { Suite } from "../suite.ts";

/** Nearly equal texts in every locale, against `strcoll`. `strxfrm` and `sortKey` must give the same order. */
export default {
  *cases(random) {
    for (const locale of eachLocale()) {
      const pieces = [...COMMON_PIECES, ...random.sample(ownPieces(locale), 60)].filter(comparableEncoder());
      // Few pieces meet each other often, which tries contractions and runs of backward elements.
      const sets = [pieces, ...[1, 2, 3].map(() => random.sample(pieces, 6))];
      yield* neighbours(locale, new Set(sets.flatMap((set) => nearTexts(random, set, 20))));
    }
  },
  ask: askOrder,
  recorded: 2500,
} satisfies Suite<[string, string]>;
