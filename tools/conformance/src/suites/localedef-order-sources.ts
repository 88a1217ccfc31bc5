import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { memoize } from "@loc/core";
import { supportedLocales } from "@loc/glibc";
import type { Suite } from "../suite.ts";
import { compiledTable } from "../tailoring/compiled-table.ts";
import { hashTable } from "../tailoring/describe-table.ts";
import { glibcTable, tableIn } from "../tailoring/glibc-table.ts";

const SOURCES = "/usr/share/i18n/locales";

/** `LOC_ALL_SOURCES=1` takes them all, in some minutes. */
const SAMPLE = process.env.LOC_ALL_SOURCES ? Infinity : 8;

const read = (name: string): string => readFileSync(`${SOURCES}/${name}`, "utf8");

/** Most locales link to one file. */
const hashFile = memoize((path) => hashTable(tableIn(path)));

/** A copy that the compiler cannot leave to the bundled locale, since a line follows it. */
const tailoringOf = (name: string): string => `LC_COLLATE\ncopy "${name}"\ndefine NOTHING\nEND LC_COLLATE\n`;

/**
 * The order of each of Debian's sources is the table that glibc compiled from it, whether loc reads the source in
 * its folder or has no folder. Half of the sample has rules of its own.
 */
export default {
  *cases(random) {
    const supported = supportedLocales().filter(({ codeset }) => codeset === "UTF-8");
    // glibc refuses the order of i18n.
    const names = readdirSync(SOURCES).filter((name) => name !== "i18n" && /^LC_COLLATE/m.test(read(name)));
    const tailored = names.filter((name) => /^(reorder-after|order_start)/m.test(read(name)));
    for (const name of new Set([...random.sample(tailored, SAMPLE), ...random.sample(names, SAMPLE)])) {
      const locale = supported.find((locale) => locale.name.replace(/\.[^@]*/, "") === name);
      const expected = locale
        ? hashFile(realpathSync(`${locale.folder}/LC_COLLATE`))
        : hashTable(glibcTable(tailoringOf(name))!);
      yield [name, ["folder"], expected];
      yield [name, ["no folder"], expected];
    }
  },
  ask: (name, way) =>
    hashTable(way === "folder" ? compiledTable(read(name), [SOURCES]) : compiledTable(tailoringOf(name), [])),
  recorded: 0,
} satisfies Suite<["folder" | "no folder"]>;
