import { ALIASES, CODESETS } from "../generated/names.ts";
import { MAX_NAME_LENGTH } from "../limits.ts";

/** The parts of `language[_territory][.codeset][@modifier]`. A part that is absent is `""`. */
export interface NameParts {
  readonly language: string;
  readonly territory: string;
  readonly codeset: string;
  readonly modifier: string;
}

const NAME = /^([^_.@]+)(?:_([^.@]*))?(?:\.([^@]+))?(?:@(.*))?$/;
// A name becomes a file name and a part of a mixture name, so it can hold neither's punctuation. But macOS puts = in
// modifiers.
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x1f/\\:;]|\.\.|^[^@]*=/;

/** Splits a locale name. Gives `undefined` for text that cannot be one. */
export function splitName(name: string): NameParts | undefined {
  const match = name.length <= MAX_NAME_LENGTH && !FORBIDDEN.test(name) && NAME.exec(name);
  if (!match) return undefined;
  const [, language = "", territory = "", codeset = "", modifier = ""] = match;
  return { language, territory, codeset, modifier };
}

/** The inverse of {@link splitName}. */
export function joinName({ language, territory, codeset, modifier }: NameParts): string {
  return (
    language + (territory && `_${territory}`) + (codeset && `.${codeset}`) + (modifier && `@${modifier}`)
  );
}

/** Spells a codeset as glibc's folders do: `UTF-8` is `utf8`, and `8859-1` is `iso88591`. */
export function normalizeCodeset(codeset: string): string {
  // Compiling the patterns takes longer than all else in a first `setlocale`, and the usual names need none.
  if (codeset === "") return "";
  if (codeset === "UTF-8") return "utf8";
  return codeset
    .replace(/[^a-z\d]/gi, "")
    .replace(/^\d+$/, "iso$&")
    .toLowerCase();
}

/** A name as glibc's folders spell it: `de_DE.UTF-8` is `de_DE.utf8`. */
export function folderName(name: string): string {
  return name.replace(/(?<=^[^@.]*\.)[^@]+/, normalizeCodeset);
}

/** Whether a name, such as `latin1`, means a codeset, such as `ISO-8859-1`. */
export function sameCodeset(name: string, codeset: string): boolean {
  const asked = normalizeCodeset(name);
  return asked === normalizeCodeset(codeset) || (CODESETS.get(codeset)?.includes(asked) ?? false);
}

/** Whether a name spells out that its codeset is UTF-8. */
export const namesUtf8 = (name: string): boolean => /\.utf-?8/i.test(name);

/** Whether a name is PostgreSQL's for an ICU collation. `en-US-x-icu` is a valid tag, and would pass for `en_US`. */
export const isIcuCollation = (name: string): boolean => /[-_]x[-_]icu($|[.@])/i.test(name);

/** What an alias such as `german` stands for, in any letter case. Any other name stands for itself. */
export const expandAlias = (name: string): string => ALIASES.get(name.toLowerCase()) ?? name;

/**
 * The names that glibc tries for a locale or a catalog, most specific first, after expanding an alias.
 * Each is safe as a file name; text that is no locale name gives none.
 *
 * @example nameVariants("sr_RS@latin") // ["sr_RS@latin", "sr@latin", "sr_RS", "sr"]
 */
export function nameVariants(name: string): string[] {
  const parts = splitName(expandAlias(name));
  if (!parts) return [];
  const variants = new Set<string>();
  for (const modifier of [parts.modifier, ""]) {
    for (const territory of [parts.territory, ""]) {
      for (const codeset of [parts.codeset, normalizeCodeset(parts.codeset), ""]) {
        variants.add(joinName({ language: parts.language, territory, codeset, modifier }));
      }
    }
  }
  return [...variants];
}
