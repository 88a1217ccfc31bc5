import { flagsNeedReview, mergeFlags } from "./merge-flags.ts";
import { EMPTY, type Entry, hasTranslation, isFuzzy, keyOf, type Text } from "./po/entry.ts";
import { countOfForms } from "./po/header.ts";
import { originalLines } from "./po/print-po.ts";

function areEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, i) => line === b[i]);
}

function placesOf({ references }: Entry): string {
  return references.join(" ").replaceAll("#:", " ").trim().replace(/\s+/g, " ");
}

/** Tools differ in where they break the lines of references, so that does not count. */
function haveSameReferences(a: Entry, b: Entry): boolean {
  return areEqual(a.references, b.references) || placesOf(a) === placesOf(b);
}

function hasMergedFlags(entry: Entry, wanted: Entry): boolean {
  if (areEqual(entry.flags, wanted.flags)) return true;
  const own = entry.flags.filter((flag) => flag !== "fuzzy");
  return areEqual(own.sort(), mergeFlags(wanted, entry).toSorted());
}

/** Whether an entry needs no change to stand for the template's message of the same msgid. */
export function isCurrent(entry: Entry, wanted: Entry): boolean {
  return (
    !entry.obsolete &&
    entry.plural?.value === wanted.plural?.value &&
    (isFuzzy(entry) ? hasTranslation(entry) : !entry.previous.length) &&
    areEqual(entry.notes, wanted.notes) &&
    haveSameReferences(entry, wanted) &&
    hasMergedFlags(entry, wanted)
  );
}

/** A translation as a message needs it: one text, or one for each plural form. */
function formsFor(wanted: Entry, form: Text, header: Entry): Text[] {
  return new Array<Text>(wanted.plural ? countOfForms(header) : 1).fill(form);
}

/** A message of the template that has no translation yet. */
export function untranslated(wanted: Entry, header: Entry): Entry {
  return { ...wanted, flags: mergeFlags(wanted), previous: [], forms: formsFor(wanted, EMPTY, header) };
}

/** Where two texts are equal, the catalog's own line breaks stay. */
function preferOld<T extends Text | undefined>(wanted: T, old: T): T {
  return old?.value === wanted?.value ? old : wanted;
}

/** A message of the template with the translation and the comments of an old entry. It is fuzzy if it needs review. */
export async function carryOver(wanted: Entry, old: Entry, header: Entry): Promise<Entry> {
  const merged: Entry = {
    ...wanted,
    comments: old.comments,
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
    (await flagsNeedReview(merged, old, header));
  if (!needsReview) return merged;
  const previous = isFuzzy(old) ? old.previous : originalLines(old);
  return { ...merged, flags: ["fuzzy", ...merged.flags], previous };
}
