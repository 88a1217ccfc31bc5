import { LC_ALL, type Locale, setlocale } from "@loc/core";
import { glibcLocale } from "@loc/releases";
import { addDemoCard } from "./demo-card.ts";
import { BUNDLED_RELEASE, type Choices, createLocaleForm } from "./locale-form.ts";
import { MESSAGES_DEMO } from "./messages-demo.ts";
import { PARSING_DEMOS } from "./parsing-demos.ts";
import { PRINTING_DEMOS } from "./printing-demos.ts";

const DEMOS = [...PRINTING_DEMOS, MESSAGES_DEMO, ...PARSING_DEMOS];
// In a browser, "" is the user's language.
const FIRST_CHOICES = { glibc: BUNDLED_RELEASE, LANG: setlocale(LC_ALL, "") ?? "C" };

const main = document.querySelector("main")!;
const problem = document.querySelector<HTMLOutputElement>("#locales output")!;
const form = createLocaleForm(document.querySelector("form")!, [
  ...new Set(DEMOS.map((demo) => demo.category)),
]);
const cards = DEMOS.map((demo) => addDemoCard(main, demo));
const fields = cards.flatMap((card) => [...card.fields]);

/** The chosen locale. If the release lacks it, the reason takes the place of the cards. */
function openLocale({ glibc, ...variables }: Choices): Locale | undefined {
  try {
    problem.value = "";
    return glibcLocale(glibc!, variables);
  } catch (error) {
    problem.value = (error as Error).message;
    return undefined;
  }
}

function update(wanted: Choices): void {
  form.show(wanted);
  const choices = form.read();
  const locale = openLocale(choices);
  if (locale) for (const card of cards) card.update(locale, choices);
}

// The state is in the fragment, which may be long and is sent to no server.
function restore(): void {
  const state = new URLSearchParams(location.hash.slice(1));
  for (const [name, field] of fields) field.edited = state.get(name) ?? undefined;
  update({ ...FIRST_CHOICES, ...Object.fromEntries([...state].filter(([, value]) => value)) });
}

function save(): void {
  const state = new URLSearchParams(form.read());
  for (const [name, { edited }] of fields) if (edited !== undefined) state.set(name, edited);
  history.replaceState(null, "", `#${state}`);
}

main.addEventListener("input", () => {
  update(form.read());
  save();
});
addEventListener("hashchange", restore);
restore();
