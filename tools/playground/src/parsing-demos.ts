import { formatNumber, parseNumber } from "@loc/numeric";
import { parseMoney, strfmon_l } from "@loc/strfmon";
import { strftime, strptime } from "@loc/time";
import type { Demo } from "./demo.ts";

const LONG_DATE = "%A, %d %B %Y";

/** The cards that read texts back. */
export const PARSING_DEMOS: readonly Demo[] = [
  {
    title: "Parsing dates",
    category: "LC_TIME",
    fields: {
      "strptime format": LONG_DATE,
      "Date to read": (locale) => strftime(LONG_DATE, Date.UTC(2025, 2, 14), { locale, timeZone: "UTC" }),
    },
    presets: [LONG_DATE, "%A, %d %B", "%A"],
    loc: (locale, format, text) =>
      JSON.stringify(strptime(text, format, { locale }), null, 1).replace(/\n */g, " "),
    imports: { "@loc/time": "strptime" },
    call: (format, text) => `strptime(${text}, ${format}, { locale });`,
  },
  {
    title: "Parsing money",
    category: "LC_MONETARY",
    fields: { "Amount to read": (locale) => strfmon_l(locale, "%n", "-1234567.5") },
    presets: ["1.234,50", "1,234.50", "(12)"],
    loc: (locale, text) => parseMoney(text, locale),
    imports: { "@loc/strfmon": "parseMoney" },
    call: (text) => `parseMoney(${text}, locale);`,
  },
  {
    title: "Parsing numbers",
    category: "LC_NUMERIC",
    fields: { "Number to read": (locale) => formatNumber(1234567.5, { locale, grouping: true }) },
    presets: ["1.5", "1,5", "1 234,5", "12,34,567"],
    loc: (locale, text) => String(parseNumber(text, locale)),
    imports: { "@loc/numeric": "parseNumber" },
    call: (text) => `parseNumber(${text}, locale);`,
  },
];
