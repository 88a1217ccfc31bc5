import { type CategoryName, defineLocale } from "@loc/core";
import { compileLocale } from "@loc/localedef";
import { glibcLocaledef } from "../private/glibc-localedef.ts";
import { KEYWORD_CATEGORIES, keywordValues } from "../private/keyword-categories.ts";
import { sourceVariations } from "../private/source-variations.ts";
import type { Suite } from "../suite.ts";

/** Defaults and checks, against glibc's `localedef`: both refuse a section, or both give it the same values. */
export default {
  *cases() {
    for (const category of KEYWORD_CATEGORIES) {
      const sources = [...sourceVariations(category)];
      for (const [i, { errors, values }] of glibcLocaledef(sources, [category]).entries())
        yield ["C", [category, sources[i]!], errors.length ? { error: "EINVAL" } : values[category]];
    }
  },
  ask(_, category, source) {
    defineLocale("checked", compileLocale(source));
    return keywordValues(category, "checked");
  },
  recorded: 250,
} satisfies Suite<[category: CategoryName, source: string]>;
