import { currentCodeset, eachLocale } from "@loc/glibc";
import { createMoneyFormatter } from "@loc/strfmon";
import { glibcStrfmon, randomMoneyFormat } from "../numbers/glibc-strfmon.ts";
import { randomAmount } from "../numbers/random-amount.ts";
import type { Suite } from "../suite.ts";

const ODD_FORMATS = [
  "%",
  "%=",
  "%5%",
  "%++n",
  "%(+n",
  "%#n",
  "%.n",
  "%5-n",
  "%.2#3n",
  "%d",
  "%%%n%%",
  "%=%#4n",
  "%^^!!n",
  "",
];

/** `strfmon` with glibc's padding. Widths are tried where they are promised: in UTF-8. */
export default {
  *cases(random) {
    for (const locale of eachLocale()) {
      const width = currentCodeset() === "UTF-8";
      const formats = Array.from({ length: 100 }, () => randomMoneyFormat(random, { width }));
      for (const format of ["%n", "%i", ...formats, ...(locale === "C" ? ODD_FORMATS : [])]) {
        const amount = randomAmount(random);
        yield [locale, [format, amount], glibcStrfmon(format, amount)];
      }
    }
  },
  ask: (locale, format, amount) => createMoneyFormatter(format, { locale, padding: "glibc" })(amount),
  recorded: 1500,
} satisfies Suite<[format: string, amount: number]>;
