import { newlocale, nl_langinfo } from "@loc/core";
import "@loc/gnu";

const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** A locale as the menus show it: `German (Austria) · de_AT.UTF-8`. */
export function localeLabel(name: string): string {
  const locale = newlocale(name);
  const glibcsName = nl_langinfo("_NL_IDENTIFICATION_LANGUAGE", locale);
  if (!glibcsName) return `No language · ${name}`;
  // glibc's "British English" would sort far from "English", but browsers lack the rarer languages.
  const language = languageNames.of(locale.toLanguageTag().split("-")[0]!) ?? glibcsName;
  const country = nl_langinfo("_NL_IDENTIFICATION_TERRITORY", locale);
  return country ? `${language} (${country}) · ${name}` : `${language} · ${name}`;
}
