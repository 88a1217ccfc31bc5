import { type Entry, hasTranslation, isFuzzy, keyOf, type Po } from "./po/entry.ts";

/** How a catalog stands to its template. The counts are of the template's messages. */
export interface Progress {
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
  /** The template's messages that the catalog lacks, or has with another plural. */
  readonly missing: readonly Entry[];
  /** The catalog's messages that the template lacks. */
  readonly extra: readonly Entry[];
}

/** Compares the messages of a catalog with those of its template. Their order and their line numbers do not count. */
export function progressOf(catalog: Po, template: Po): Progress {
  const unmatched = new Map<string, Entry>();
  for (const entry of catalog.messages) if (!entry.obsolete) unmatched.set(keyOf(entry), entry);
  const missing: Entry[] = [];
  let [translated, fuzzy] = [0, 0];
  for (const wanted of template.messages) {
    const entry = unmatched.get(keyOf(wanted));
    unmatched.delete(keyOf(wanted));
    if (!entry || entry.plural?.value !== wanted.plural?.value) missing.push(wanted);
    else if (hasTranslation(entry) && isFuzzy(entry)) fuzzy++;
    else if (hasTranslation(entry)) translated++;
  }
  const untranslated = template.messages.length - translated - fuzzy;
  return { translated, fuzzy, untranslated, missing, extra: [...unmatched.values()] };
}
