import type { PluralRule } from "../plural/plural-rule.ts";

/** A message's translation: one text, or one for each plural form. */
export type Forms = readonly string[];

/** What parts a context from its msgid in a key. */
export const CONTEXT_END = "\x04";

const MOST_MISSES = 4096;
const LONGEST_KEPT_MISS = 1024;

/** One domain's translations into one language. It remembers what it was asked. */
export class Catalog {
  readonly pluralRule: PluralRule;
  readonly #search: (key: string) => Forms | undefined;
  // These grow no larger than the catalog. Contexts have their own maps, so that a warm look-up joins no strings.
  readonly #plain = new Map<string, Forms>();
  readonly #byContext = new Map<string, Map<string, Forms>>();
  readonly #misses = new Set<string>();

  /** `search` finds a key: a msgid, or a context, `CONTEXT_END` and a msgid. */
  constructor(pluralRule: PluralRule, search: (key: string) => Forms | undefined) {
    this.pluralRule = pluralRule;
    this.#search = search;
  }

  /** A message's translation, if the catalog has one. */
  find(context: string | undefined, msgid: string): Forms | undefined {
    const known = context === undefined ? this.#plain : this.#byContext.get(context);
    return known?.get(msgid) ?? this.#findAnew(context, msgid);
  }

  #findAnew(context: string | undefined, msgid: string): Forms | undefined {
    const key = context === undefined ? msgid : context + CONTEXT_END + msgid;
    if (this.#misses.has(key)) return undefined;
    const forms = this.#search(key);
    if (!forms) {
      if (this.#misses.size >= MOST_MISSES) this.#misses.clear();
      if (key.length <= LONGEST_KEPT_MISS) this.#misses.add(key);
    } else this.#foundIn(context).set(msgid, forms);
    return forms;
  }

  #foundIn(context: string | undefined): Map<string, Forms> {
    if (context === undefined) return this.#plain;
    if (!this.#byContext.has(context)) this.#byContext.set(context, new Map());
    return this.#byContext.get(context)!;
  }
}
