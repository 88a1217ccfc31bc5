import {
  type CategoryName,
  categoryNames,
  CHAR_MAX,
  type Keyword,
  type KeywordValue,
  localeOrigin,
  nl_langinfo,
  quote,
} from "@loc/core";
import { loadCategory } from "../load-category.ts";

/** One keyword's value, as `locale` prints it with and without `-k`. */
export interface Entry {
  readonly name: string;
  readonly quoted: string;
  readonly plain: string;
}

/** What a name on the command line stands for. */
export interface Listing {
  readonly category: CategoryName;
  readonly entries: readonly Entry[];
}

const WEEK_PARTS = ["week-ndays", "week-1stday", "week-1stweek"];

const text = (name: string, plain: string): Entry => ({ name, plain, quoted: `"${plain}"` });
const number = (name: string, value: unknown): Entry => ({
  name,
  plain: String(value),
  quoted: String(value),
});

function entriesOfKeyword(name: string, { type, length }: Keyword, value: KeywordValue): Entry[] {
  if (typeof value === "string") return [text(name, value)];
  if (typeof value === "number") return [number(name, type === "char" && value === CHAR_MAX ? -1 : value)];
  if (name === "week") return WEEK_PARTS.map((part, i) => number(part, value[i]));
  // Of this list glibc shows the first entry, the codeset that it stores next, and nothing in the other places.
  if (name === "category")
    return [text(name, `${value[0]};${localeOrigin("LC_IDENTIFICATION").codeset}${";".repeat(11)}`)];
  if (type !== "strings") return [number(name, value.join(";") || (type === "grouping" ? -1 : ""))];
  // glibc quotes a list of fixed length as a whole, and any other entry by entry.
  if (length && length[0] === length[1]) return [text(name, value.join(";"))];
  return [{ name, plain: value.join(";"), quoted: value.map((entry) => `"${entry}"`).join(";") }];
}

async function entriesOf(category: CategoryName): Promise<Entry[]> {
  const { codeset } = localeOrigin(category);
  if (category === "LC_CTYPE") return [text("charmap", codeset)];
  const { keywords = {}, data } =
    category === "LC_COLLATE" ? { data: undefined } : await loadCategory(category);
  const entries = Object.entries(keywords).flatMap(([name, keyword]) => [
    ...entriesOfKeyword(name, keyword!, data!()[name]!),
    ...(name === "n_sign_posn" ? [text("crncystr", nl_langinfo("CRNCYSTR"))] : []),
  ]);
  // glibc added the standalone months later, and so lists them after the codeset.
  const later = entries.findIndex(({ name }) => name === "alt_mon");
  entries.splice(
    later < 0 ? entries.length : later,
    0,
    text(`${category.slice(3).toLowerCase()}-codeset`, codeset),
  );
  return entries;
}

/** Looks up a category's name or a keyword in the current locale, loading packages only until it is found. */
export async function listName(name: string): Promise<Listing> {
  const named = categoryNames().find((category) => category === name);
  if (named) return { category: named, entries: await entriesOf(named) };
  for (const category of categoryNames()) {
    const entry = (await entriesOf(category)).find((entry) => entry.name === name);
    if (entry) return { category, entries: [entry] };
  }
  throw new Error(
    `Unknown name ${quote(name)}. Give a category such as LC_TIME, or a keyword that "loc locale -k LC_TIME" lists.`,
  );
}
