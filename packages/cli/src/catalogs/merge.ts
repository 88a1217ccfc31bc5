import { similarAmong } from "./find-similar.ts";
import { carryOver, isCurrent, untranslated } from "./merge-entry.ts";
import { type Entry, hasTranslation, keyOf, type Po } from "./po/entry.ts";
import { fieldOf, withField } from "./po/header.ts";

/** A catalog that has its header. */
export type Catalog = Po & { readonly header: Entry };

/** What {@link merge} gives. */
export interface Merged {
  /** An entry that needed no change is the old object itself. */
  readonly catalog: Catalog;
  /** The old entries of messages that are no longer plural. All their forms but the first have no place now. */
  readonly shortened: readonly Entry[];
}

const TEMPLATE_DATE = "POT-Creation-Date";

function holdsWork({ forms, comments }: Entry): boolean {
  return comments.length > 0 || forms.some(({ value }) => value);
}

function losesForms(wanted: Entry, { forms }: Entry): boolean {
  return !wanted.plural && forms.some(({ value }) => value && value !== forms[0]!.value);
}

function asObsolete(entry: Entry): Entry {
  if (entry.obsolete && !entry.notes.length && !entry.references.length) return entry;
  return { ...entry, notes: [], references: [], obsolete: true };
}

function withTemplateDate(header: Entry, template: Po): Entry {
  const date = fieldOf(header, TEMPLATE_DATE) !== undefined && fieldOf(template.header, TEMPLATE_DATE);
  return date ? withField(header, TEMPLATE_DATE, date) : header;
}

/**
 * Gives a catalog the messages of a template, in the template's order, as `msgmerge --previous` does. With `guesses`, a
 * new message gets the translation of a similar one. What is left over becomes obsolete.
 */
export async function merge(
  { header, messages, trailer }: Catalog,
  template: Po,
  guesses: boolean,
): Promise<Merged> {
  const leftOver = new Map<string, Entry>();
  for (const entry of messages) leftOver.set(keyOf(entry), entry);
  let findSimilar: ReturnType<typeof similarAmong> | undefined;
  const guess = (wanted: Entry): Entry | undefined =>
    guesses ? (findSimilar ??= similarAmong(messages.filter(hasTranslation)))(wanted) : undefined;

  const current: Entry[] = [];
  const shortened: Entry[] = [];
  const reused = new Set<Entry>();
  for (const wanted of template.messages) {
    const key = keyOf(wanted);
    const same = leftOver.get(key);
    leftOver.delete(key);
    const old = same ?? guess(wanted);
    if (!old) current.push(untranslated(wanted, header));
    else if (same && isCurrent(same, wanted)) current.push(same);
    else {
      current.push(await carryOver(wanted, old, header));
      if (!losesForms(wanted, old)) reused.add(old);
      else if (same) shortened.push(same);
    }
  }
  const obsolete = [...leftOver.values()]
    .filter((entry) => holdsWork(entry) && !reused.has(entry))
    .map(asObsolete);
  const catalog = {
    header: withTemplateDate(header, template),
    messages: [...current, ...obsolete],
    trailer,
  };
  return { catalog, shortened };
}
