import { gnuErrorLines, locErrorLines, mayBeStricter } from "../messages/format-verdicts.ts";
import { type Installed, installedCatalogs, unformat } from "../messages/installed-catalogs.ts";
import { FORMAT_FLAGS, type FormatFlag } from "../messages/random-formats.ts";
import type { Suite } from "../suite.ts";

const CATALOGS = 60;

let last: { catalog: Installed; entries: string[] } | undefined;

/** A catalog's header and the entries that may be formats, each on one line, with a byte in each character. */
function entriesOf(catalog: Installed): string[] {
  if (last?.catalog === catalog) return last.entries;
  const entries = unformat(catalog)
    .toString("latin1")
    .split("\n\n")
    .map((entry) =>
      entry
        .replace(/^#.*\n/, "")
        .replaceAll('"\n"', "")
        .replaceAll("\n", " "),
    )
    .filter((entry, i) => i === 0 || /[%${}]/.test(entry));
  last = { catalog, entries };
  return entries;
}

/** The entries, each with the flag, at which a `msgfmt` finds errors. */
function refused(findLines: typeof gnuErrorLines, catalog: Installed, flag: FormatFlag): string[] {
  const entries = entriesOf(catalog).map((entry) => `#, ${flag}-format\n${entry}\n`);
  const lines = findLines(Buffer.from(entries.join(""), "latin1"), "--check-format");
  return entries.filter((_, i) => lines.has(2 * i + 2));
}

/**
 * Installed catalogs have the same format errors as for GNU msgfmt. A `.mo` file has lost its flags, so its entries get
 * each flag in turn, and the wrong ones make real translations fail.
 */
export default {
  *cases(random) {
    for (const catalog of random.sample(installedCatalogs(), CATALOGS)) {
      for (const flag of FORMAT_FLAGS) {
        const expected = refused(gnuErrorLines, catalog, flag);
        yield ["C", [catalog, flag, expected.filter(mayBeStricter)], expected];
      }
    }
  },
  ask: (_, catalog, flag, refusedByGnuToo) =>
    refused(locErrorLines, catalog, flag).filter(
      (entry) => !mayBeStricter(entry) || refusedByGnuToo.includes(entry),
    ),
  recorded: 0,
} satisfies Suite<[catalog: Installed, flag: FormatFlag, refusedByGnuToo: string[]]>;
