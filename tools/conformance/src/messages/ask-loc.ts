import { newlocale, withLocale } from "@loc/core";
import { addCatalog, dcgettext, dcngettext, dnpgettext, dpgettext } from "@loc/messages";
import { type CatalogCategory, PLURAL, type Question } from "./glibc-gettext.ts";

/** loc's answers. */
export function askLoc(
  locale: string,
  language: string,
  domain: string,
  questions: readonly Question[],
  category: CatalogCategory = "LC_MESSAGES",
): string[] {
  return withLocale(newlocale({ LANG: locale, LANGUAGE: language }), () =>
    questions.map(([key, count]) => {
      const [context = "", msgid] = key.split("\x04");
      if (msgid !== undefined && category === "LC_MESSAGES") {
        return count
          ? dnpgettext(domain, context, msgid, PLURAL, BigInt(count))
          : dpgettext(domain, context, msgid);
      }
      return count
        ? dcngettext(domain, key, PLURAL, BigInt(count), category)
        : dcgettext(domain, key, category);
    }),
  );
}

/** loc's answers from one catalog alone, which `addCatalog` is given. */
export function askCatalog(
  locale: string,
  catalog: Uint8Array | string,
  questions: readonly Question[],
): string[] {
  addCatalog("conformance", "xx", catalog);
  return askLoc(locale, "xx", "conformance", questions);
}
