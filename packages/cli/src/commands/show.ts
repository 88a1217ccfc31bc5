import { sortByLocale } from "@loc/collate";
import { CODESET, currentLocale, type Locale, newlocale, nl_langinfo } from "@loc/core";
import { wcwidth } from "@loc/ctype";
import { NOEXPR, NOSTR, YESEXPR, YESSTR } from "@loc/messages";
import { formatNumber } from "@loc/numeric";
import { strfmon_l } from "@loc/strfmon";
import { strftime } from "@loc/time";
import { defineCommand } from "../define-command.ts";
import { representable, writeText } from "../output.ts";
import type { CommonOptions } from "../common-options.ts";
import { formatTable } from "../table.ts";

const EXAMPLES = ["loc show", "loc show de_CH.UTF-8 fr_CH.UTF-8 it_CH.UTF-8", "loc show sr-Latn zh-Hant"];
const HANDFUL = ["en_US.UTF-8", "de_DE.UTF-8", "sv_SE.UTF-8", "ru_RU.UTF-8", "ja_JP.UTF-8"];
const MOMENT = Date.UTC(2025, 2, 14, 15, 9, 26);
const WORDS = ["z", "ä", "B", "a", "ch", "d", "ö"];

const time = (format: string) => (locale: Locale) => strftime(format, MOMENT, { locale, timeZone: "UTC" });

const ROWS: Readonly<Record<string, (locale: Locale) => string>> = {
  "": ({ name }) => (name.includes(";") ? "your mixture" : name),
  Codeset: (locale) => nl_langinfo(CODESET, locale),
  Number: (locale) => formatNumber(1234567.89, { locale }),
  Money: (locale) => strfmon_l(locale, "%n", 1234.56),
  Debt: (locale) => strfmon_l(locale, "%i", -1234.56),
  Date: time("%x"),
  Time: time("%X"),
  Weekday: time("%A"),
  Month: time("%OB"),
  Sorting: (locale) => sortByLocale(WORDS, { locale }).join(" "),
  Yes: (locale) => nl_langinfo(YESSTR, locale) || nl_langinfo(YESEXPR, locale),
  No: (locale) => nl_langinfo(NOSTR, locale) || nl_langinfo(NOEXPR, locale),
};

function widthOf(text: string): number {
  return [...text].reduce((sum, character) => sum + Math.max(wcwidth(character, "C.UTF-8"), 0), 0);
}

/** Deals the columns into as few tables as fit the terminal. */
function layOut(columns: readonly (readonly string[])[], room: number): string {
  const tableOf = (group: typeof columns): string =>
    formatTable(
      Object.keys(ROWS).map((title, row) => [title, ...group.map((column) => column[row]!)]),
      widthOf,
    );
  const fits = (count: number): boolean =>
    tableOf(columns.slice(0, count))
      .split("\n")
      .every((line) => widthOf(line) <= room);
  let count = 1;
  while (count < columns.length && fits(count + 1)) count++;
  return (
    tableOf(columns.slice(0, count)) +
    (count < columns.length ? `\n${layOut(columns.slice(count), room)}` : "")
  );
}

/** `loc show` */
export default defineCommand("show", "show numbers, money, dates and sorting, locales side by side", EXAMPLES)
  .argument("[locales...]", "by default, the one of --locale, or else yours and a handful of others")
  .action(async (given: string[], options: CommonOptions) => {
    const own = currentLocale().name;
    const usual =
      options.locale !== undefined ? [own] : /^C(\.|$)/.test(own) ? HANDFUL : [...new Set([own, ...HANDFUL])];
    const locales = (given.length ? given : usual).map((name) => newlocale(name));
    const cellsOf = (locale: Locale): Promise<string[]> =>
      Promise.all(Object.values(ROWS).map((cell) => representable(cell(locale).trim())));
    await writeText(layOut(await Promise.all(locales.map(cellsOf)), process.stdout.columns || 120));
  });
