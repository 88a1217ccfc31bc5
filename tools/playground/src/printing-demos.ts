import { sortByLocale } from "@loc/collate";
import { type Locale, localeconv } from "@loc/core";
import { sprintf_l } from "@loc/numeric";
import { strfmon_l } from "@loc/strfmon";
import { strftime } from "@loc/time";
import type { Demo } from "./demo.ts";
import { roundingNote } from "./rounding-note.ts";

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

const intlNumber = (tag: string): Intl.NumberFormat =>
  new Intl.NumberFormat(tag, { maximumFractionDigits: 2 });

function intlMoney(tag: string, locale: Locale): Intl.NumberFormat {
  const currency = localeconv(locale).int_curr_symbol.slice(0, 3);
  return new Intl.NumberFormat(tag, currency ? { style: "currency", currency } : {});
}

/** The cards that print and sort. */
export const PRINTING_DEMOS: readonly Demo[] = [
  {
    title: "Money",
    category: "LC_MONETARY",
    fields: { "strfmon format": "%n", Amount: "-1234567.895" },
    presets: ["%n", "%i", "%(n", "%=*#10n", "%!^.0n"],
    loc: (locale, format, amount) => strfmon_l(locale, format, amount.trim()),
    intl: (tag, locale, _, amount) => intlMoney(tag, locale).format(amount as `${number}`),
    note: (printed, tag, locale, _, amount) => roundingNote(printed, intlMoney(tag, locale), amount),
    imports: { "@loc/strfmon": "strfmon_l" },
    call: (format, amount) => `strfmon_l(locale, ${format}, ${amount});`,
  },
  {
    title: "Dates",
    category: "LC_TIME",
    fields: { "strftime format": "%c", Time: "2025-03-14T15:09:26Z", Zone: "Europe/Berlin" },
    presets: ["%c", "%x %X", "%A, %-d %B %Y", "%Ex", "%G-W%V %Z"],
    loc: (locale, format, time, timeZone) => strftime(format, new Date(time), { locale, timeZone }),
    intl: (tag, _locale, _format, time, timeZone) =>
      new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeStyle: "long", timeZone }).format(
        new Date(time),
      ),
    imports: { "@loc/time": "strftime" },
    call: (format, time, zone) =>
      `const time = new Date(${time});\nstrftime(${format}, time, { locale, timeZone: ${zone} });`,
  },
  {
    title: "Sorting",
    category: "LC_COLLATE",
    fields: { Words: "Zebra Öl Ofen a_b a-b ab Äpfel" },
    presets: ["Zebra Öl Ofen Äpfel", "chata hrad cena čaj", "a10 a9 A-1 a_1 #a"],
    loc: (locale, words) => sortByLocale(wordsOf(words), { locale }).join(" "),
    intl: (tag, _, words) => wordsOf(words).sort(new Intl.Collator(tag).compare).join(" "),
    imports: { "@loc/collate": "sortByLocale" },
    call: (words) =>
      `const words = ${words}.match(/\\S+/g) ?? [];\nsortByLocale(words, { locale }).join(" ");`,
  },
  {
    title: "Numbers",
    category: "LC_NUMERIC",
    fields: { "sprintf format": "%'.2f", Number: "1234567.125" },
    presets: ["%'.2f", "%+'.0f", "%.3e", "%015.4f"],
    loc: (locale, format, number) => sprintf_l(locale, format, number.trim()),
    intl: (tag, _locale, _format, number) => intlNumber(tag).format(number as `${number}`),
    note: (printed, tag, _locale, _format, number) => roundingNote(printed, intlNumber(tag), number),
    imports: { "@loc/numeric": "sprintf_l" },
    call: (format, number) => `sprintf_l(locale, ${format}, ${number});`,
  },
];
