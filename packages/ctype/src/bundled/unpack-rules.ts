import { type Steps, valueAt } from "../steps.ts";
import { unpackLists } from "./lists.ts";

/** Transliteration rules. */
export type Rules = Map<string, readonly string[]>;

/** Ends each replacement in a packed rule. */
export const END_OF_REPLACEMENT = "\0";

/**
 * Adds, changes and removes rules. A rule is one text, of all its replacements, and an empty text removes it. The lists
 * are the rules' characters, the texts' lengths, and then the first code point of each text, the second, and so on.
 */
export function applyRules(rules: Rules, packed: string): void {
  const [sources, lengths, ...columns] = unpackLists(packed);
  const taken = new Int32Array(columns.length);
  sources!.forEach((source, i) => {
    let text = "";
    for (let k = 0; k < lengths![i]!; k++) text += String.fromCodePoint(columns[k]![taken[k]!++]!);
    if (text) rules.set(String.fromCodePoint(source), text.split(END_OF_REPLACEMENT).slice(0, -1));
    else rules.delete(String.fromCodePoint(source));
  });
}

/**
 * `localedef` removes the replacements that a locale's codeset lacks, and a rule that has none left drops its character.
 * The widths tell what the codeset has, since only its own characters have one. Replacements that the source gives
 * without quotes stay: those of the `verbatim` characters.
 */
export function narrowRules(rules: Rules, width: Steps, verbatim: ReadonlySet<number>): void {
  const fits = (text: string): boolean =>
    [...text].every((character) => valueAt(width, character.codePointAt(0)!) >= 0);
  for (const [source, replacements] of rules) {
    if (verbatim.has(source.codePointAt(0)!)) continue;
    const left = replacements.filter(fits);
    rules.set(source, left.length ? left : [""]);
  }
}
