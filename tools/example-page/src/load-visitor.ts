import { loadLocale as loadCollate } from "@loc/collate/lazy";
import { LC_ALL, LC_MESSAGES, matchLocale, setlocale } from "@loc/core";
import { addCatalog, textdomain } from "@loc/messages";
import { loadLocale as loadTime } from "@loc/time/lazy";

/** English is the language of the source. Each other has a catalog in public/po/. */
const LANGUAGES = ["en", "de", "pl"];

async function loadCatalog(language: string): Promise<void> {
  if (language === "en") return;
  const response = await fetch(`po/${language}.po`);
  if (!response.ok) throw new Error(`Cannot load ${response.url}: status ${response.status}.`);
  addCatalog("shop", language, new Uint8Array(await response.arrayBuffer()));
}

/**
 * Downloads the visitor's locale and catalog, makes them current, and gives the language of the texts. A visitor
 * from Japan gets English texts with Japanese dates and numbers.
 */
export async function loadVisitor(): Promise<string> {
  const locale = matchLocale(navigator.languages) ?? "en_US.UTF-8";
  const language = matchLocale(navigator.languages, LANGUAGES) ?? "en";
  await Promise.all([loadTime(locale), loadCollate(locale), loadCatalog(language)]);
  setlocale(LC_ALL, locale);
  setlocale(LC_MESSAGES, language);
  textdomain("shop");
  return language;
}
