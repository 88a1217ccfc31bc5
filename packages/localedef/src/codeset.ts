import { bundledSource, folderName, LocaleError, quote } from "@loc/core";

/** What the compiler needs of one of glibc's charmaps. */
export interface Charmap {
  /** Its other names. */
  readonly aliases: readonly string[];
  /** Its characters, in threes: the first code point, the last and their width. A bundled locale may tell instead. */
  readonly widths: () => number[];
}

/** By the name that `nl_langinfo(CODESET)` gives. `@loc/localedef/charmaps` fills it. */
export const charmaps = new Map<string, Charmap>();

let ofBundled: string[] | undefined;

function bundledCodesets(): string[] {
  const codesetOf = (name: string): string => bundledSource.find(folderName(name))!.codeset;
  return (ofBundled ??= [...new Set(Array.from(bundledSource.names(), codesetOf))].sort());
}

const simplify = (codeset: string): string => codeset.replace(/[-_]/g, "").toLowerCase();

/** Whether no bundled locale has a codeset. */
export function isForeign(codeset: string): boolean {
  return codeset !== "UTF-8" && !bundledCodesets().includes(codeset);
}

/** The widths of a foreign codeset that `findCodeset` gave. */
export function foreignWidths(codeset: string): number[] {
  return charmaps.get(codeset)!.widths();
}

/** glibc's spelling of a codeset that a locale can have. */
export function findCodeset(given: string): string {
  const isGiven = (name: string): boolean => simplify(name) === simplify(given);
  if (isGiven("UTF-8")) return "UTF-8";
  const known = charmaps.size ? [...charmaps.keys()] : bundledCodesets();
  const codeset = known.find(isGiven) ?? known.find((name) => charmaps.get(name)?.aliases.some(isGiven));
  if (codeset) return codeset;
  const others = charmaps.size ? "" : ' For the others, add: import "@loc/localedef/charmaps";';
  const problem = `Unknown codeset ${quote(given)}, or one that no locale can have.`;
  throw new LocaleError("EINVAL", `${problem} Choose from ${known.join(", ")}.${others}`);
}
