import { LocaleError } from "@loc/core";
import { expandMacros } from "../catalog/format-macros.ts";
import { type Entry, isCFormat } from "../catalog/po/parse-entry.ts";
import { isFormat } from "./is-format.ts";

/** Lists the arguments that a format reads, and throws a `LocaleError` for a bad one: `formatArguments` of `@loc/numeric`. */
export type FormatArguments = (format: string) => readonly { name: string | number; conversion: string }[];

/** The conversions of each argument. */
type Uses = Map<string | number, string[]>;

const KINDS = ["diuoxX*", "fFeEgG", "s", "c"];

const kindOf = (conversion: string): number => KINDS.findIndex((letters) => letters.includes(conversion));
const describe = (name: string | number): string =>
  typeof name === "string" ? `%(${name})` : `argument ${name}`;

function readUses(format: string, formatArguments: FormatArguments): Uses | LocaleError {
  try {
    const uses: Uses = new Map();
    for (const { name, conversion } of formatArguments(format))
      if (!uses.get(name)?.push(conversion)) uses.set(name, [conversion]);
    return uses;
  } catch (error) {
    if (error instanceof LocaleError) return error;
    throw error;
  }
}

/** How a translation's arguments differ from those that the program passes. */
function compareUses(uses: Uses, given: Uses, needed: Uses, source: string): string[] {
  const problems = [...uses].flatMap(([name, conversions]) => {
    const theirs = given.get(name);
    if (!theirs) return `uses ${describe(name)}, which ${source} lacks`;
    const odd = conversions.find(
      (conversion) => !theirs.some((other) => kindOf(other) === kindOf(conversion)),
    );
    if (!odd) return [];
    const hint =
      typeof name === "number" && given.size > 1 ? ". To change the order, number them, as in %2$s" : "";
    return `has %${odd} for ${describe(name)}, where ${source} has %${theirs[0]}${hint}`;
  });
  const missing = [...needed.keys()].filter((name) => !uses.has(name));
  return [...problems, ...missing.map((name) => `leaves out ${describe(name)}`)];
}

/**
 * Makes the check of an entry's forms against its msgid, or gives `undefined` if that is no format of our `sprintf`.
 * The check gets a form, and whether it stands for so few counts that it can spell them out, and gives the problems.
 */
export function formatCheck(
  entry: Entry,
  msgid: string,
  formatArguments: FormatArguments,
): ((form: string, isRare: boolean) => string[]) | undefined {
  const read = (text: string): Uses | LocaleError =>
    readUses(isCFormat(entry) ? expandMacros(text) : text, formatArguments);
  const { plural, flags } = entry;
  if (!isFormat(plural === undefined ? [msgid] : [msgid, plural], flags.split(/[\s#,=!]+/))) return undefined;
  const [one, many] = [read(msgid), read(plural ?? msgid)];
  if (one instanceof LocaleError || many instanceof LocaleError) return undefined;
  const given = new Map([...one, ...many]);
  const source = plural === undefined ? "msgid" : "msgid_plural";

  return (form, isRare) => {
    const uses = read(form);
    if (uses instanceof LocaleError) return [`is a bad format. ${uses.message.replace(/\.$/, "")}`];
    return compareUses(uses, given, isRare ? new Map() : many, source);
  };
}
