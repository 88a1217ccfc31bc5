import type { DateParts } from "./date-parts.ts";
import { InvalidDate, quote } from "./invalid-date.ts";
import { type Form, type Item, type ItemName, ITEMS } from "./items.ts";
import { isMark, type Token, tokenize } from "./tokenize.ts";
import { type LocalNames, mailOffset } from "./zone-names.ts";

/** What a text says, and whether it is laid out as programs write dates. */
export interface ReadDate extends DateParts {
  /**
   * Whether it is an ISO 8601 or a mail date, then perhaps a zone and relative items. Such a text has only one
   * meaning, so it is read even where GNU date objects.
   */
  readonly isStandard: () => boolean;
}

/** The names of the items of a standard date. */
const STANDARD = new RegExp(
  "^((isoDate|basicDate)( time| isoTime)?|(weekday )?mailDate time)" +
    "( offset| zone| summerZone| localZone)?" +
    "( count| signedCount| direction| nearDay)*$",
);
/** Those of what date prints in English: `Mon 20 Jul 20:02:00 BST 2020`, `Mon Jul 20 08:02:00 PM -03 2020`. */
const OWN_OUTPUT =
  /^weekday (date time( meridian)? (offset|zone|summerZone|localZone) number|mailDate time meridian offset)$/;
const UNIVERSAL = /^(Z|UTC?|GMT)$/;

function hasForm(tokens: readonly Token[], start: number, form: Form): boolean {
  return form.every((kinds, i) => {
    const kind = tokens[start + i]?.kind;
    return typeof kinds === "string" ? kinds === kind : kinds.includes(kind!);
  });
}

function findItem(tokens: readonly Token[], start: number, previous: ItemName | undefined): Item | undefined {
  return ITEMS.find(
    ({ form, after, before, digits }) =>
      hasForm(tokens, start, form) &&
      (!before || hasForm(tokens, start + form.length, before)) &&
      (!after || after.includes(previous!)) &&
      (!digits || digits === tokens[start]!.digits),
  );
}

function misplaced({ text, index }: Token, date: string): InvalidDate {
  const before = date.slice(0, index).trim();
  const place = before ? ` after ${quote(before)}` : "";
  return new InvalidDate(`${quote(text)}${place} is incomplete or out of place`);
}

function hasStandardLayout(names: readonly ItemName[], { zone }: DateParts): boolean {
  const name = zone?.name;
  const isStandardZone = !name || UNIVERSAL.test(name) || mailOffset(name) !== undefined;
  return isStandardZone && STANDARD.test(names.join(" "));
}

function isOwnOutput(names: readonly ItemName[], { zone }: DateParts, localNames: LocalNames): boolean {
  if (!OWN_OUTPUT.test(names.join(" "))) return false;
  const isOffsetAfterMeridian = names.includes("meridian") && names.includes("offset");
  return !isOffsetAfterMeridian || localNames().has(zone!.name!);
}

/** Reads the items of a date, which may come in any order. */
export function readItems(date: string, localNames: LocalNames): ReadDate {
  const tokens = tokenize(date, localNames);
  const parts: DateParts = { shifts: [], doubts: [] };
  const names: ItemName[] = [];
  for (let start = 0; start < tokens.length;) {
    const item = findItem(tokens, start, names.at(-1));
    if (!item) throw misplaced(tokens[start]!, date);
    const own = tokens.slice(start, start + item.form.length);
    start += own.length;
    const text = date.slice(own[0]!.index, own.at(-1)!.index + own.at(-1)!.text.length);
    if (item.name === "timestamp" && own.length < tokens.length)
      throw new InvalidDate(`${quote(text)} cannot be combined with other items`);
    item.read(parts, { tokens: own.filter((token) => !isMark(token)), text, next: tokens[start] });
    names.push(item.name);
  }
  const isStandard = (): boolean => hasStandardLayout(names, parts);
  if (parts.objection && !isStandard() && !isOwnOutput(names, parts, localNames))
    throw new InvalidDate(parts.objection);
  return Object.assign(parts, { isStandard });
}
