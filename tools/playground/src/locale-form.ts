import { availableLocales, newlocale } from "@loc/core";
import { glibcReleases, useGlibc } from "@loc/releases";
import { element } from "./element.ts";

/** The release of glibc that loc has by default. */
export const BUNDLED_RELEASE = "2.36";

/** The release as `glibc`, and the locale variables that are set. */
export type Choices = Readonly<Record<string, string>>;

/** The menus of the release and the locales. */
export interface LocaleForm {
  read(): Choices;
  /** Shows these choices, among the names that their release has. */
  show(choices: Choices): void;
}

const languageNames = new Intl.DisplayNames("en", { type: "language" });

function languageOf(name: string): string {
  return /^[a-z]/.test(name) ? languageNames.of(newlocale(name).toLanguageTag().split("-")[0]!)! : "C";
}

/** A release's names, under their languages. An unknown release has none. */
function localeGroups(release: string): HTMLElement[] {
  if (!glibcReleases().includes(release)) return [];
  const undo = useGlibc(release);
  const groups = new Map<string, HTMLElement>();
  for (const name of availableLocales()) {
    const label = languageOf(name);
    if (!groups.has(label)) groups.set(label, element("optgroup", { label }));
    groups.get(label)!.append(new Option(name));
  }
  undo();
  return [...groups.values()];
}

/** A choice that the menu lacks is kept, so that it shows as an error and not as another locale. */
function select(menu: HTMLSelectElement, value: string): void {
  if (!Array.from(menu.options).some((option) => option.value === value))
    menu.prepend(new Option(value, value));
  menu.value = value;
}

/** Fills the form with a menu for the release, for `LANG` and for each category. */
export function createLocaleForm(form: HTMLFormElement, categories: readonly string[]): LocaleForm {
  const menus = ["glibc", "LANG", ...categories].map((name) => element("select", { name }));
  form.prepend(...menus.map((menu) => element("label", {}, element("span", {}, menu.name), menu)));
  const [releases, ...variables] = menus;
  let listed: string | undefined;

  function list(release: string): void {
    const groups = localeGroups(release);
    releases!.replaceChildren(...glibcReleases().map((name) => new Option(name)));
    for (const menu of variables) {
      menu.replaceChildren(...groups.map((group) => group.cloneNode(true)));
      if (menu.name !== "LANG") menu.prepend(new Option("as LANG", ""));
    }
    listed = release;
  }

  return {
    read: () => Object.fromEntries(menus.filter((menu) => menu.value).map((menu) => [menu.name, menu.value])),
    show(choices) {
      if (choices.glibc !== listed) list(choices.glibc!);
      for (const menu of menus) select(menu, choices[menu.name] ?? "");
    },
  };
}
