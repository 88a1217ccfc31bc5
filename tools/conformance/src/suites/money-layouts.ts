import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHAR_MAX, defineLocale } from "@loc/core";
import { libc, selectLocale } from "@loc/glibc";
import { createMoneyFormatter } from "@loc/strfmon";
import { glibcStrfmon } from "../numbers/glibc-strfmon.ts";
import type { Suite } from "../suite.ts";

/** `cs_precedes`, `sep_by_space` and `sign_posn`, as a locale source writes them. */
type Layout = readonly [number, number, number];

const LC_MONETARY = 4;
const setlocale = libc("const char *setlocale(int, const char *)");
const LAYOUTS = [0, 1, -1].flatMap((a) =>
  [0, 1, 2, -1].flatMap((b) => [0, 1, 2, 3, 4, -1].map((c): Layout => [a, b, c])),
);
const FORMATS = ["%n", "%i", "%!n", "%!i", "%+i", "%(n", "%#4n", "%#4i", "%!#4n", "%(#4i"];

/** The keywords of a locale with the four given layouts: local and international, for each sign. */
function keywordsOf(layouts: readonly Layout[], plus: string): Record<string, string | number> {
  const members = ["p", "n", "int_p", "int_n"].flatMap((kind, i) =>
    ["cs_precedes", "sep_by_space", "sign_posn"].map((member, j) => [`${kind}_${member}`, layouts[i]![j]]),
  );
  const texts = {
    int_curr_symbol: "EUR_",
    currency_symbol: "Eu",
    mon_decimal_point: ",",
    positive_sign: plus,
    negative_sign: "DB",
  };
  return { ...texts, frac_digits: 1, int_frac_digits: -1, ...Object.fromEntries(members) };
}

/** Every layout of sign and symbol, also those that no bundled locale has, in locales that glibc's `localedef` compiled. */
export default {
  *cases(random) {
    const folder = mkdtempSync(join(tmpdir(), "loc-layouts-"));
    const shuffles = [0, 1, 2, 3].map(() => random.sample(LAYOUTS, LAYOUTS.length));
    process.env.LOCPATH = folder;
    try {
      for (const i of LAYOUTS.keys()) {
        const [layouts, plus] = [shuffles.map((shuffle) => shuffle[i]!), random.maybe("+")];
        const lines = Object.entries(keywordsOf(layouts, plus)).map(
          ([key, value]) => `${key} ${JSON.stringify(value)}`,
        );
        const input = ["LC_MONETARY", ...lines, "END LC_MONETARY", ""].join("\n");
        spawnSync("localedef", ["--force", "--quiet", join(folder, `layout${i}`)], { input });
        if (!setlocale(LC_MONETARY, `layout${i}`)) throw new Error(`localedef did not compile:\n${input}`);
        yield [
          "C",
          [layouts, plus],
          FORMATS.flatMap((format) => [12.5, -12.5].map((amount) => glibcStrfmon(format, amount))),
        ];
      }
    } finally {
      delete process.env.LOCPATH;
      selectLocale("C");
      rmSync(folder, { recursive: true });
    }
  },
  ask(_, layouts, plus) {
    const entries = Object.entries(keywordsOf(layouts, plus)).map(([key, value]) => [
      key,
      value === -1 ? CHAR_MAX : value,
    ]);
    const categories = { LC_MONETARY: { values: Object.fromEntries(entries) } };
    defineLocale("money-layout", { format: "loc-locale", version: 1, codeset: "UTF-8", categories });
    const options = { locale: "money-layout", padding: "glibc" } as const;
    return FORMATS.flatMap((format) =>
      [12.5, -12.5].map((amount) => createMoneyFormatter(format, options)(amount)),
    );
  },
  recorded: LAYOUTS.length,
} satisfies Suite<[layouts: readonly Layout[], plus: string]>;
