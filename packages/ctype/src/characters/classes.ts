import { expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { ctype } from "../category.ts";
import { NAMED_CLASSES } from "../generated/c.ts";
import { type Character, pointOf } from "./character.ts";
import { look, type Lookup, smallLookup } from "./lookup.ts";

/** Says whether a character is in one class. */
export type ClassTest = (character: Character, locale?: LocaleLike) => boolean;

function testOf(name: string): ClassTest {
  const lookupOf = ctype.derive(({ classes }) => smallLookup(classes.get(name)!));
  return (character, locale) => look(lookupOf(locale), pointOf(character)) !== 0;
}

/** Whether a character is a letter or a digit. */
export const iswalnum: ClassTest = /* @__PURE__ */ testOf("alnum");
/** Whether a character is a letter. Digits other than 0 to 9 count as letters. */
export const iswalpha: ClassTest = /* @__PURE__ */ testOf("alpha");
/** Whether a character is a space or a tab that separates words in a line. */
export const iswblank: ClassTest = /* @__PURE__ */ testOf("blank");
/** Whether a character is a control character. */
export const iswcntrl: ClassTest = /* @__PURE__ */ testOf("cntrl");
/** Whether a character is one of 0 to 9. */
export const iswdigit: ClassTest = /* @__PURE__ */ testOf("digit");
/** Whether a character is printable and not white space. */
export const iswgraph: ClassTest = /* @__PURE__ */ testOf("graph");
/** Whether a character is a small letter. */
export const iswlower: ClassTest = /* @__PURE__ */ testOf("lower");
/** Whether a character is printable, as a space is too. */
export const iswprint: ClassTest = /* @__PURE__ */ testOf("print");
/** Whether a character is printable, and neither a letter, a digit nor white space. */
export const iswpunct: ClassTest = /* @__PURE__ */ testOf("punct");
/** Whether a character is white space. No-break spaces are not. */
export const iswspace: ClassTest = /* @__PURE__ */ testOf("space");
/** Whether a character is a capital letter. */
export const iswupper: ClassTest = /* @__PURE__ */ testOf("upper");
/** Whether a character is one of 0 to 9, A to F and a to f. */
export const iswxdigit: ClassTest = /* @__PURE__ */ testOf("xdigit");

/** The lookups that were asked for, by the name of a class that the locale has. */
const lookupsOf = /* @__PURE__ */ ctype.derive(() => new Map<string, Lookup<Int16Array>>());

function findClass(name: string, locale: LocaleLike | undefined): Lookup<Int16Array> | undefined {
  expectString(name, "the name of the class");
  const { classes } = ctype.data(locale);
  const steps = classes.get(name);
  if (steps) return lookupsOf(locale).set(name, smallLookup(steps)).get(name);
  if (NAMED_CLASSES.includes(name)) return undefined;
  throw new LocaleError(
    "EINVAL",
    `Unknown character class ${quote(name)}. This locale has ${[...classes.keys()].join(", ")}.`,
  );
}

/**
 * Whether a character is in a standard class, or in one that the locale names. A class that only other bundled locales
 * have is empty here. Any other name throws `EINVAL`.
 *
 * @example iswctype("あ", "jhira", "ja_JP.UTF-8") // true
 */
export function iswctype(character: Character, className: string, locale?: LocaleLike): boolean {
  const point = pointOf(character);
  const lookup = lookupsOf(locale).get(className) ?? findClass(className, locale);
  return lookup !== undefined && look(lookup, point) !== 0;
}
