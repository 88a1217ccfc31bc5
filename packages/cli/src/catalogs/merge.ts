import { similarAmong } from "./find-similar.ts";
import { breaksNewFormat, mergeFlags, widensRange } from "./merge-flags.ts";
import { EMPTY, type Entry, hasTranslation, isFuzzy, keyOf, type Po, type Text } from "./po/entry.ts";
import { countOfForms, fieldOf, withField } from "./po/header.ts";
import { originalLines } from "./po/print-po.ts";

/** A catalog that has its header. */
export type Catalog = Po & { readonly header: Entry };

/** What {@link merge} gives. */
export interface Merged {
  readonly catalog: Catalog;
  /** The old entries of messages that are no longer plural. All their forms but the first have no place now. */
  readonly shortened: readonly Entry[];
}

const TEMPLATE_DATE = "POT-Creation-Date";

/** A translation as a message needs it: one text, or one for each plural form. */
function formsFor(wanted: Entry, form: Text, header: Entry): Text[] {
  return new Array<Text>(wanted.plural ? countOfForms(header) : 1).fill(form);
}

/** A message of the template that has no translation yet. */
export function untranslated(wanted: Entry, header: Entry): Entry {
  return { ...wanted, flags: mergeFlags(wanted), previous: [], forms: formsFor(wanted, EMPTY, header) };
}

/** Where two texts are equal, the catalog's own line breaks stay. */
function preferOld<T extends Text | undefined>(wanted: T, old: Text | undefined): T {
  return old?.value === wanted?.value ? (old as T) : wanted;
}

const sameWords = (a: readonly string[], b: readonly string[]): boolean =>
  a.join("\n") === b.join("\n") || wordsOf(a) === wordsOf(b);

/** Tools differ in where they break the lines of references. */
const wordsOf = (references: readonly string[]): string =>
  references.join(" ").replaceAll("#:", " ").trim().replace(/\s+/g, " ");

/** A message of the template with the translation and the comments of an old entry. */
function carryOver(wanted: Entry, old: Entry, header: Entry): Entry {
  const merged: Entry = {
    ...wanted,
    comments: old.comments,
    references: sameWords(wanted.references, old.references) ? old.references : wanted.references,
    flags: mergeFlags(wanted, old),
    previous: [],
    context: preferOld(wanted.context, old.context),
    msgid: preferOld(wanted.msgid, old.msgid),
    plural: preferOld(wanted.plural, old.plural),
    forms: !wanted.plural === !old.plural ? old.forms : formsFor(wanted, old.forms[0]!, header),
  };
  if (!hasTranslation(merged)) return merged;
  const needsReview =
    isFuzzy(old) ||
    keyOf(wanted) !== keyOf(old) ||
    wanted.plural?.value !== old.plural?.value ||
    widensRange(merged, old) ||
    breaksNewFormat(merged, old, header);
  if (!needsReview) return merged;
  const previous = isFuzzy(old) ? old.previous : originalLines(old);
  return { ...merged, flags: ["fuzzy", ...merged.flags], previous };
}

const holdsWork = ({ forms, comments }: Entry): boolean =>
  comments.length > 0 || forms.some(({ value }) => value);

const losesForms = (wanted: Entry, { forms }: Entry): boolean =>
  !wanted.plural && forms.some(({ value }) => value && value !== forms[0]!.value);

function withTemplateDate(header: Entry, template: Po): Entry {
  const date = fieldOf(header, TEMPLATE_DATE) !== undefined && fieldOf(template.header, TEMPLATE_DATE);
  return date ? withField(header, TEMPLATE_DATE, date) : header;
}

/**
 * Gives a catalog the messages of a template, in the template's order, as `msgmerge --previous` does. With `guesses`, a
 * new message gets the translation of a similar one. What is left over becomes obsolete.
 */
export function merge({ header, messages, trailer }: Catalog, template: Po, guesses: boolean): Merged {
  const byKey = new Map(messages.map((entry) => [keyOf(entry), entry]));
  const leftOver = new Set(messages);
  const shortened: Entry[] = [];
  let findSimilar: ReturnType<typeof similarAmong> | undefined;
  const guess = (wanted: Entry): Entry | undefined =>
    guesses ? (findSimilar ??= similarAmong(messages.filter(hasTranslation)))(wanted) : undefined;

  const current = template.messages.map((wanted) => {
    const same = byKey.get(keyOf(wanted));
    const old = same ?? guess(wanted);
    if (!old) return untranslated(wanted, header);
    if (same && losesForms(wanted, same)) shortened.push(same);
    if (same || !losesForms(wanted, old)) leftOver.delete(old);
    return carryOver(wanted, old, header);
  });
  const obsolete = [...leftOver]
    .filter(holdsWork)
    .map((entry) => ({ ...entry, notes: [], references: [], obsolete: true }));
  const catalog = {
    header: withTemplateDate(header, template),
    messages: [...current, ...obsolete],
    trailer,
  };
  return { catalog, shortened };
}
