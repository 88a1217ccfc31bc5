import { askCatalog } from "../messages/ask-loc.ts";
import { askGlibc, install, type Question } from "../messages/glibc-gettext.ts";
import { randomPo } from "../messages/random-po.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";
const QUESTIONS: Question[] = [
  ["a"],
  ["b"],
  ["c\x04a"],
  ["\x04a"],
  ["ä"],
  ["%lu"],
  ["%<PRIu64>"],
  ["a", "1"],
  ["b", "2"],
];

/** Random `.po` files, some of them faulty, against what `msgfmt` and glibc make of them. */
export default {
  *cases(random) {
    for (let i = 0; i < 600; i++) {
      const po = randomPo(random);
      const compiled = install(`po${i}`, "xx", Buffer.from(po, "latin1"));
      yield [LOCALE, [po], compiled ? askGlibc(LOCALE, "xx", `po${i}`, QUESTIONS) : { error: "EINVAL" }];
    }
  },
  ask: (locale, po) => askCatalog(locale, Buffer.from(po, "latin1"), QUESTIONS),
  recorded: 120,
} satisfies Suite<[po: string]>;
