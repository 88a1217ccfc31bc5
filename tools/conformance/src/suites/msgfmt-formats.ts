import { type CheckFlag, gnuErrorLines, locErrorLines, mayBeStricter } from "../messages/format-verdicts.ts";
import { poHeader } from "../messages/glibc-gettext.ts";
import { FORMAT_FLAGS, randomEntry } from "../messages/random-formats.ts";
import type { Suite } from "../suite.ts";

const ENTRIES = 300;
const RULES = [
  { forms: 1, rule: "0" },
  { forms: 2, rule: "n != 1" },
  { forms: 3, rule: "n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2" },
  { forms: 3, rule: "n < 4 ? 0 : n < 9 ? 1 : 2" },
];

/** Random messages and translations under each format flag are refused just where GNU msgfmt refuses them. */
export default {
  *cases(random) {
    for (const flag of FORMAT_FLAGS) {
      for (const { forms, rule } of RULES) {
        for (const check of ["--check-format", "--check"] as const) {
          const pluralForms = `nplurals=${forms}; plural=${rule};`;
          const entries = Array.from({ length: ENTRIES }, (_, i) => randomEntry(random, flag, i, forms));
          const header = poHeader("UTF-8", pluralForms);
          const errors = gnuErrorLines(`${header}${entries.join("\n")}\n`, check);
          const firstLine = header.split("\n").length + 1;
          for (const [i, entry] of entries.entries()) {
            const isRefused = errors.has(firstLine + 2 * i);
            if (isRefused || !mayBeStricter(entry)) yield ["C", [entry, check, pluralForms], isRefused];
          }
        }
      }
    }
  },
  ask: (_, entry, check, pluralForms) =>
    locErrorLines(poHeader("UTF-8", pluralForms) + entry, check).size > 0,
  recorded: 300,
} satisfies Suite<[entry: string, check: CheckFlag, pluralForms: string]>;
