import { type CategoryName, expectString, LC_MESSAGES, type Locale, memoize, perLocale } from "@loc/core";
import type { Catalog } from "../catalog/catalog.ts";
import { type Count, toUnsigned } from "../plural/count.ts";
import { domainsVersion, findCatalogs } from "./domains.ts";
import { wantedLanguages } from "./languages.ts";

/** Looks messages up for one category and one list of languages. A `context` of `undefined` is none. */
export class Search {
  readonly #category: string;
  readonly #languages: readonly string[];
  #version = -1;
  #lastDomain = "";
  #lastCatalogs: readonly Catalog[] = [];
  #catalogsOf!: (domain: string) => readonly Catalog[];

  constructor(category: string, languages: readonly string[]) {
    this.#category = category;
    this.#languages = languages;
  }

  #catalogs(domain: string): readonly Catalog[] {
    // Most programs have one domain. This is quicker than `memoize`, whose code all its callers share.
    if (domain === this.#lastDomain && this.#version === domainsVersion) return this.#lastCatalogs;
    expectString(domain, "the domain");
    if (this.#version !== domainsVersion) this.#forgetCatalogs();
    this.#lastCatalogs = this.#catalogsOf(domain);
    this.#lastDomain = domain;
    return this.#lastCatalogs;
  }

  #forgetCatalogs(): void {
    this.#catalogsOf = memoize((domain) => findCatalogs(domain, this.#category, this.#languages));
    this.#version = domainsVersion;
  }

  /** The first translation of a message, or its msgid. */
  singular(domain: string, context: string | undefined, msgid: string): string {
    expectString(msgid, "the msgid");
    for (const catalog of this.#catalogs(domain)) {
      const forms = catalog.find(context, msgid);
      if (forms) return forms[0]!;
    }
    return msgid;
  }

  /** The form for a count, by the rule of the first catalog that has the message, or else by that of English. */
  plural(domain: string, context: string | undefined, msgid: string, plural: string, count: Count): string {
    expectString(msgid, "the msgid");
    expectString(plural, "the plural msgid");
    const n = toUnsigned(count);
    for (const catalog of this.#catalogs(domain)) {
      const forms = catalog.find(context, msgid);
      if (forms) return forms[catalog.pluralRule(n)] ?? forms[0]!;
    }
    return n === 1 ? msgid : plural;
  }
}

// A server may make a new Locale for each request. Those that ask for the same languages share one Search.
const sharedSearch = /* @__PURE__ */ memoize((key) => {
  const [category, ...languages] = key.split(":");
  return new Search(category!, languages);
}, 1024);

/** The search that one category of a locale asks for. As in glibc, `LC_ALL` finds nothing. */
export function searchIn(locale: Locale, category: CategoryName | "LC_ALL"): Search {
  const languages = category === "LC_ALL" ? [] : wantedLanguages(locale, category);
  return sharedSearch([category, ...languages].join(":"));
}

/** The search for `LC_MESSAGES` in a locale, by default the current one. */
export const messagesSearch = /* @__PURE__ */ perLocale((locale) => searchIn(locale, LC_MESSAGES));

/** Checks a context that a caller gave, so that a missing one does not pass for none. */
export function checkedContext(context: string): string {
  expectString(context, "the context");
  return context;
}
