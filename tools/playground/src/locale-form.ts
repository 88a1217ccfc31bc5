import { availableLocales, newlocale } from "@loc/core";
import { element } from "./element.ts";

/** Locale variables by name. An empty one is unset. */
export type Variables = Readonly<Record<string, string>>;

const languageNames = new Intl.DisplayNames("en", {
  type: "language",
  languageDisplay: "standard",
  fallback: "none",
});

function describe(name: string): string {
  const language = /^[a-z]/.test(name) && languageNames.of(newlocale(name).toLanguageTag());
  return language ? `${name} · ${language}` : name;
}

/** Fills the form with a menu for `LANG` and for each category, and gives a function that reads them. */
export function createLocaleForm(
  form: HTMLFormElement,
  categories: readonly string[],
  initial: string,
): () => Variables {
  const choices = availableLocales().map((name) => [describe(name), name] as const);
  const menus = ["LANG", ...categories].map((name) => {
    const menu = element("select", { name }, ...choices.map(([label, value]) => new Option(label, value)));
    if (name !== "LANG") menu.prepend(new Option("as LANG", ""));
    menu.value = name === "LANG" ? initial : "";
    return menu;
  });
  form.prepend(...menus.map((menu) => element("label", {}, element("span", {}, menu.name), menu)));
  return () => Object.fromEntries(menus.map((menu) => [menu.name, menu.value]));
}
