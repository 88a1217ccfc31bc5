import { eachLocale } from "@loc/glibc";
import { parseMoney } from "@loc/strfmon";
import { glibcStrfmon } from "../numbers/glibc-strfmon.ts";
import type { Suite } from "../suite.ts";

/** `parseMoney` reads back what glibc's `strfmon` printed. */
export default {
  *cases(random) {
    for (const locale of eachLocale()) {
      for (const format of ["%.2n", "%.2i", "%(.2n", "%!.2n", "%^.2i", "%=*24#9.2n", "%=0(#12.2i"]) {
        const decimal = `${random.maybe("-")}${random.int(0, 10 ** random.int(0, 11))}.${random.int(10, 99)}`;
        yield [locale, [glibcStrfmon(format, Number(decimal)) as string], decimal];
      }
    }
  },
  ask: (locale, text) => parseMoney(text, locale),
  recorded: 501,
} satisfies Suite<[text: string]>;
