import type { Locale } from "@loc/core";
import type { Demo } from "./demo.ts";
import { element } from "./element.ts";
import { createField, type Field } from "./field.ts";
import { BUNDLED_RELEASE, type Choices } from "./locale-form.ts";

/** A demo on the page. */
export interface Card {
  /** Its fields, by their names in the page's address. */
  readonly fields: ReadonlyMap<string, Field>;
  update(locale: Locale, choices: Choices): void;
}

const slug = (text: string): string => text.toLowerCase().replace(/\W+/g, "-");

function show(output: HTMLOutputElement, compute: () => string): void {
  try {
    output.value = compute();
    output.className = "";
  } catch (error) {
    output.value = (error as Error).message;
    output.className = "error";
  }
}

function codeOf(demo: Demo, { glibc, ...variables }: Choices, texts: readonly string[]): string {
  const settings = Object.entries(variables)
    .filter(([name]) => ["LANG", demo.category, demo.alsoUses].includes(name))
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const [imports, call] =
    glibc === BUNDLED_RELEASE
      ? [{ "@loc/core": "newlocale" }, "newlocale("]
      : [{ "@loc/releases": "glibcLocale" }, `glibcLocale(${JSON.stringify(glibc)}, `];
  return [
    ...Object.entries({ ...imports, ...demo.imports }).map(
      ([from, names]) => `import { ${names} } from "${from}";`,
    ),
    `\nconst locale = ${call}{ ${settings.join(", ")} });`,
    demo.call(...texts.map((text) => JSON.stringify(text))),
  ].join("\n");
}

function enableCopy(button: HTMLButtonElement, code: HTMLElement): void {
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy"), 1500);
    } catch {
      // Without leave to use the clipboard, the user can still copy a selection.
      getSelection()?.selectAllChildren(code);
    }
  };
}

/** Adds a demo's card to the page. An `input` event bubbles from it when its fields change. */
export function addDemoCard(parent: HTMLElement, demo: Demo): Card {
  const template = document.querySelector<HTMLTemplateElement>("#demo")!;
  const card = parent.appendChild(document.importNode(template.content.firstElementChild!, true));
  const part = <T extends HTMLElement>(selector: string): T => card.querySelector<T>(selector)!;
  const named = Object.entries(demo.fields).map(
    ([name, first]) => [slug(name), createField(name, first)] as const,
  );
  const fields = named.map(([, field]) => field);

  function update(locale: Locale, choices: Choices): void {
    const texts = fields.map((field) => field.refresh(locale));
    part("h2 small").textContent = `${demo.category}=${locale.nameOf(demo.category)}`;
    const tag = locale.toLanguageTag(demo.category);
    const result = part<HTMLOutputElement>(".loc output");
    show(result, () => demo.loc(locale, ...texts));
    if (demo.intl) show(part(".intl output"), () => demo.intl!(tag, locale, ...texts));
    const comparable = demo.note && !card.querySelector("output.error");
    part(".note").textContent = comparable ? demo.note!(result.value, tag, locale, ...texts) : "";
    part("code").textContent = codeOf(demo, choices, texts);
  }
  const presetButton = (preset: string): HTMLElement => {
    const onclick = (): void => {
      fields[0]!.edited = preset;
      card.dispatchEvent(new Event("input", { bubbles: true }));
    };
    return element("button", { type: "button", onclick }, preset);
  };

  card.id = slug(demo.title);
  part("h2").append(demo.title, element("small", {}));
  part(".fields").append(...fields.map((field) => field.label));
  part(".presets").append(...demo.presets.map(presetButton));
  if (!demo.intl) part(".intl").remove();
  enableCopy(part(".code button"), part("code"));
  return { fields: new Map(named), update };
}
