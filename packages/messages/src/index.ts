import "./category.ts";

export type { MessagesData } from "./category.ts";
export { createTranslator, type Translator, type TranslatorOptions } from "./gettext/create-translator.ts";
export { addCatalog, bindtextdomain, reloadCatalogs, textdomain } from "./gettext/domains.ts";
export * from "./gettext/gettext.ts";
export * from "./items.ts";
export type { Count } from "./plural/count.ts";
export {
  type CatalogDescriptor,
  catclose,
  catgets,
  catopen,
  NL_CAT_LOCALE,
  NL_SETD,
} from "./xopen/catgets.ts";
export { rpmatch } from "./yes-no/rpmatch.ts";
