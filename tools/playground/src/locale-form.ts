import { sortByLocale } from "@loc/collate";
import { availableLocales } from "@loc/core";
import { glibcReleases, useGlibc } from "@loc/releases";
import { element } from "./element.ts";
import { localeLabel } from "./locale-label.ts";

/** The release of glibc that loc has by default. */
export const BUNDLED_RELEASE = "2.36";

const WIDE_SCREEN = "(min-width: 48rem) and (min-height: 40rem)";

/** The release as `glibc`, and the locale variables that are set. */
export type Choices = Readonly<Record<string, string>>;

/** The menus of the release and the locales. */
export interface LocaleForm {
  read(): Choices;
  /** Shows these choices, among the names that their release has. */
  show(choices: Choices): void;
}

/** A release's locales, in the order of their labels. An unknown release has none. */
function localeOptions(release: string): HTMLOptionElement[] {
  if (!glibcReleases().includes(release)) return [];
  const undo = useGlibc(release);
  const options = availableLocales().map((name) => new Option(localeLabel(name), name));
  undo();
  return sortByLocale(options, { locale: "en_US.UTF-8", key: (option) => option.text });
}

/** A choice that the menu lacks is kept, so that it shows as an error and not as another locale. */
function select(menu: HTMLSelectElement, value: string): void {
  if (!Array.from(menu.options).some((option) => option.value === value))
    menu.prepend(new Option(value, value));
  menu.value = value;
}

/** Fills the form with a menu for the release, for `LANG` and for each category. */
export function createLocaleForm(form: HTMLFormElement, categories: readonly string[]): LocaleForm {
  const menuFor = (name: string): HTMLSelectElement => element("select", { name });
  const labelled = (menu: HTMLSelectElement): HTMLElement =>
    element("label", {}, element("span", {}, menu.name), menu);
  const [releases, lang] = [menuFor("glibc"), menuFor("LANG")];
  const overrides = categories.map(menuFor);
  const menus = [releases, lang, ...overrides];
  form.querySelector(".choices")!.append(labelled(lang), labelled(releases));
  form.querySelector(".categories")!.append(...overrides.map(labelled));
  // On a phone, the categories' menus would push every result off the first screen.
  const details = form.querySelector("details")!;
  details.open = matchMedia(WIDE_SCREEN).matches;
  let listed: string | undefined;

  function list(release: string): void {
    const options = localeOptions(release);
    releases.replaceChildren(...glibcReleases().map((name) => new Option(name)));
    lang.replaceChildren(...options);
    for (const menu of overrides)
      menu.replaceChildren(new Option("as LANG", ""), ...options.map((option) => option.cloneNode(true)));
    listed = release;
  }

  return {
    read: () => Object.fromEntries(menus.filter((menu) => menu.value).map((menu) => [menu.name, menu.value])),
    show(choices) {
      if (choices.glibc !== listed) list(choices.glibc!);
      for (const menu of menus) select(menu, choices[menu.name] ?? "");
      const overridden = overrides.filter((menu) => menu.value).map((menu) => menu.name);
      details.querySelector("summary code")!.textContent = overridden.join(" ");
    },
  };
}
