import { germanicRule, readPluralRule } from "../../plural/plural-rule.ts";
import { Catalog, type Forms } from "../catalog.ts";
import { declaredCharset } from "../declared-charset.ts";
import { expandMacros } from "../format-macros.ts";
import { decodeEntryText } from "./decode-entry.ts";
import { decodePo } from "./decode-po.ts";
import { addEntry, type Entry, isCFormat, isKept, parseEntry } from "./parse-entry.ts";
import { Scanner } from "./scanner.ts";

/**
 * Reads a `.po` file, and keeps what `msgfmt` would. A fault throws with its line.
 *
 * @param onBadRule Gets the error for a malformed plural rule. If it returns, the Germanic rule serves.
 */
export function readPo(
  input: string | Uint8Array,
  file: string,
  onBadRule: (error: unknown) => void,
): Catalog {
  const scanner = new Scanner(decodePo(input, file), file);
  const entries = new Map<string, Entry>();
  while (!scanner.done) {
    const entry = parseEntry(scanner);
    if (entry) addEntry(entries, entry, scanner);
  }
  const header = entries.get("")?.forms[0] ?? "";
  const charset = declaredCharset(header);

  const messages = new Map<string, Forms>();
  for (const entry of entries.values()) {
    if (!isKept(entry)) continue;
    const hasMacros = isCFormat(entry);
    const finish = (text: string, isTranslation: boolean): string => {
      const decoded = decodeEntryText(text, entry, charset, scanner);
      return hasMacros ? expandMacros(decoded, isTranslation) : decoded;
    };
    const forms = entry.forms.map((form) => finish(form, true));
    messages.set(finish(entry.key, false), forms);
  }

  let pluralRule = germanicRule;
  try {
    pluralRule = readPluralRule(header, (problem) => scanner.fail(problem, entries.get("")!.offset));
  } catch (error) {
    onBadRule(error);
  }
  return new Catalog(pluralRule, (key) => messages.get(key));
}
