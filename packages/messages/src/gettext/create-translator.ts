import { expectOptions, expectString, type LocaleLike } from "@loc/core";
import type { Count } from "../plural/count.ts";
import { currentDomain } from "./domains.ts";
import { checkedContext, messagesSearch } from "./search.ts";

/** What {@link createTranslator} fixes. Each defaults to the one that is current when it is called. */
export interface TranslatorOptions {
  readonly domain?: string;
  readonly locale?: LocaleLike;
}

/** The gettext functions for one domain and one locale. They need no `this`. */
export interface Translator {
  readonly gettext: (msgid: string) => string;
  readonly ngettext: (msgid: string, msgidPlural: string, count: Count) => string;
  readonly pgettext: (context: string, msgid: string) => string;
  readonly npgettext: (context: string, msgid: string, msgidPlural: string, count: Count) => string;
}

/**
 * Makes gettext functions that heed neither `setlocale` nor `textdomain`. They see catalogs that are added later.
 *
 * @example const { gettext } = createTranslator({ domain: "shop", locale: "de_DE.UTF-8" });
 */
export function createTranslator(options: TranslatorOptions = {}): Translator {
  expectOptions(options);
  const domain = options.domain ?? currentDomain;
  expectString(domain, "the domain");
  const search = messagesSearch(options.locale);
  return {
    gettext: (msgid) => search.singular(domain, undefined, msgid),
    ngettext: (msgid, plural, count) => search.plural(domain, undefined, msgid, plural, count),
    pgettext: (context, msgid) => search.singular(domain, checkedContext(context), msgid),
    npgettext: (context, msgid, plural, count) =>
      search.plural(domain, checkedContext(context), msgid, plural, count),
  };
}
