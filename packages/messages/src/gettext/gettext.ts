// The gettext family, in the current locale. A `domain` of `null` is the one that `textdomain` set.
import { type CategoryName, currentLocale } from "@loc/core";
import type { Count } from "../plural/count.ts";
import { currentDomain } from "./domains.ts";
import { checkedContext, messagesSearch, searchIn } from "./search.ts";

/**
 * Translates a message of the current domain. One that no catalog has comes back as it is.
 *
 * @example gettext("Your basket is empty")
 */
export function gettext(msgid: string): string {
  return dgettext(null, msgid);
}

/** `gettext` in another domain. */
export function dgettext(domain: string | null, msgid: string): string {
  return messagesSearch().singular(domain ?? currentDomain, undefined, msgid);
}

/** `dgettext` by the locale, and from the folder, of another category than `LC_MESSAGES`. */
export function dcgettext(domain: string | null, msgid: string, category: CategoryName | "LC_ALL"): string {
  return searchIn(currentLocale(), category).singular(domain ?? currentDomain, undefined, msgid);
}

/**
 * Translates a message into the plural form that a count needs. It does not put the count in.
 *
 * @example sprintf(ngettext("%d file", "%d files", n), n)
 */
export function ngettext(msgid: string, msgidPlural: string, count: Count): string {
  return dngettext(null, msgid, msgidPlural, count);
}

/** `ngettext` in another domain. */
export function dngettext(domain: string | null, msgid: string, msgidPlural: string, count: Count): string {
  return messagesSearch().plural(domain ?? currentDomain, undefined, msgid, msgidPlural, count);
}

/** `dngettext` by the locale, and from the folder, of another category than `LC_MESSAGES`. */
export function dcngettext(
  domain: string | null,
  msgid: string,
  msgidPlural: string,
  count: Count,
  category: CategoryName | "LC_ALL",
): string {
  return searchIn(currentLocale(), category).plural(
    domain ?? currentDomain,
    undefined,
    msgid,
    msgidPlural,
    count,
  );
}

/**
 * `gettext` for a message whose context tells it from others with the same text.
 *
 * @example pgettext("menu", "Open")
 */
export function pgettext(context: string, msgid: string): string {
  return dpgettext(null, context, msgid);
}

/** `pgettext` in another domain. */
export function dpgettext(domain: string | null, context: string, msgid: string): string {
  return messagesSearch().singular(domain ?? currentDomain, checkedContext(context), msgid);
}

/** `ngettext` with a context. */
export function npgettext(context: string, msgid: string, msgidPlural: string, count: Count): string {
  return dnpgettext(null, context, msgid, msgidPlural, count);
}

/** `npgettext` in another domain. */
export function dnpgettext(
  domain: string | null,
  context: string,
  msgid: string,
  msgidPlural: string,
  count: Count,
): string {
  return messagesSearch().plural(domain ?? currentDomain, checkedContext(context), msgid, msgidPlural, count);
}
