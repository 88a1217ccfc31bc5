import { readdirSync, readFileSync } from "node:fs";
import { type CategoryName, defineLocale } from "@loc/core";
import { supportedLocales } from "@loc/glibc";
import { compileLocale } from "@loc/localedef";
import { glibcLocaledef } from "../private/glibc-localedef.ts";
import { KEYWORD_CATEGORIES, keywordValues } from "../private/keyword-categories.ts";
import type { Suite } from "../suite.ts";

const SOURCES = "/usr/share/i18n/locales";

type Way = "source" | "copy";

/** glibc needs far longer for these two than for all the rest. */
const RULES = /^(LC_COLLATE|LC_CTYPE)\b[^]*?^END \1/gm;

/**
 * Each of Debian's sources compiles to the values of its bundled UTF-8 locale, or where there is none, to what
 * glibc's `localedef` makes of it. And a `copy` of its name gives the same with no source at hand.
 */
export default {
  *cases() {
    const supported = supportedLocales();
    for (const name of readdirSync(SOURCES)) {
      const text = readFileSync(`${SOURCES}/${name}`, "utf8");
      const categories = KEYWORD_CATEGORIES.filter((category) => text.includes(`\nEND ${category}`));
      if (!categories.length) continue;
      const own = supported.filter((locale) => locale.name.replace(/\.[^@]*/, "") === name);
      const bundled = own.find(({ codeset }) => codeset === "UTF-8")?.name;
      const compiled = bundled ? undefined : glibcLocaledef([text.replace(RULES, "")], categories)[0];
      if (compiled?.errors.length) throw new Error(`glibc refuses ${name}: ${compiled.errors.join("\n")}`);
      for (const category of categories) {
        const values = compiled?.values[category] ?? keywordValues(category, bundled!);
        yield ["C", [name, category, "source"], values];
        if (own.length) yield ["C", [name, category, "copy"], values];
      }
    }
  },
  ask(_, name, category, way) {
    const definition =
      way === "copy"
        ? compileLocale(`${category}\ncopy "${name}"\nEND ${category}\n`)
        : compileLocale(readFileSync(`${SOURCES}/${name}`), {
            file: name,
            paths: [SOURCES],
            categories: [category],
          });
    if (way === "source" && !("values" in definition.categories[category]!))
      return "left to the bundled data";
    defineLocale("from-source", JSON.parse(JSON.stringify(definition)));
    return keywordValues(category, "from-source");
  },
  recorded: 0,
} satisfies Suite<[name: string, category: CategoryName, way: Way]>;
