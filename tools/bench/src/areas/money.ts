import { bindLocale, LC_ALL, setlocale } from "@loc/core";
import { sprintf } from "@loc/numeric";
import { strfmon, strfmon_l } from "@loc/strfmon";
import { formatLocale } from "d3-format";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";
import type { Area, Race } from "../area.ts";
import { CLI, glibc, js, read, startUp } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";

const generator = xoroshiro128plus(1);
const int = (least: number, greatest: number): number =>
  unsafeUniformIntDistribution(least, greatest, generator);
// From cents to millions, a fifth of them negative, half of them in need of rounding.
const amounts = Array.from(
  { length: 4096 },
  (_, i) => (int(1, 10 ** int(3, 9)) / (i % 2 ? 100 : 119)) * (i % 5 ? 1 : -1),
);

const intl = new Intl.NumberFormat("de-DE", { style: "currency", currency: "EUR" });
const d3 = formatLocale({ decimal: ",", thousands: ".", grouping: [3], currency: ["", " €"] }).format(
  "$,.2f",
);

export default {
  *races(): Iterable<Race> {
    setlocale(LC_ALL, LOCALE);
    yield {
      title: `strfmon("%n", x) in ${LOCALE}`,
      operations: amounts.length,
      loc: js(() => amounts.reduce((sum, x) => sum + read(strfmon("%n", x)), 0)),
      peers: {
        glibc: glibc("money", [LOCALE, "strfmon", "%n"], amounts),
        "Intl.NumberFormat": js(() => amounts.reduce((sum, x) => sum + read(intl.format(x)), 0)),
        "d3-format": js(() => amounts.reduce((sum, x) => sum + read(d3(x)), 0)),
      },
    };
    yield {
      title: `sprintf("%'.2f", x) in ${LOCALE}`,
      operations: amounts.length,
      loc: js(() => amounts.reduce((sum, x) => sum + read(sprintf("%'.2f", x)), 0)),
      peers: { glibc: glibc("money", [LOCALE, "sprintf", "%'.2f"], amounts) },
    };
    const bound = bindLocale(LOCALE, { strfmon });
    yield {
      title: `strfmon("%n", x) bound to ${LOCALE}`,
      operations: amounts.length,
      loc: js(() => amounts.reduce((sum, x) => sum + read(bound.strfmon("%n", x)), 0)),
      peers: {
        strfmon_l: js(() => amounts.reduce((sum, x) => sum + read(strfmon_l(LOCALE, "%n", x)), 0)),
        "Intl.NumberFormat": js(() => amounts.reduce((sum, x) => sum + read(intl.format(x)), 0)),
      },
    };
    const firstCall = `import { strfmon_l } from "@loc/strfmon"; strfmon_l("${LOCALE}", "%n", 1234.5);`;
    yield startUp("making a first call of strfmon", firstCall);
    yield startUp("running loc money", [CLI, "money", "--locale", LOCALE, "%n", "1234.5"]);
  },
  bundles: {
    "core, as a program uses it": `export { setlocale, newlocale, withLocale, nl_langinfo, localeconv } from "@loc/core";`,
    "core and numeric": `export { setlocale } from "@loc/core"; export * from "@loc/numeric";`,
    "core and monetary": `export { setlocale, localeconv } from "@loc/core"; export * from "@loc/monetary";`,
    "core, numeric, monetary and all of strfmon": `export { setlocale } from "@loc/core"; export * from "@loc/strfmon";`,
    "the same with strfmon alone, and so no currencies": `export { setlocale } from "@loc/core"; export { strfmon } from "@loc/strfmon";`,
    "the same with strfmon bound to a locale": `import { bindLocale } from "@loc/core"; import { strfmon } from "@loc/strfmon"; export const bind = (locale) => bindLocale(locale, { strfmon });`,
    "every export of those four, constants and plugin API too": ["core", "numeric", "monetary", "strfmon"]
      .map((name) => `export * from "@loc/${name}";`)
      .join(""),
  },
} satisfies Area;
