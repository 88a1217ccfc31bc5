import { newlocale } from "@loc/core";
import type { Demo } from "./demos.ts";
import { element } from "./element.ts";
import type { Variables } from "./locale-form.ts";

function show(output: HTMLOutputElement, compute: () => string): void {
  try {
    output.value = compute();
    output.className = "";
  } catch (error) {
    output.value = (error as Error).message;
    output.className = "error";
  }
}

function codeOf(demo: Demo, variables: Variables, texts: readonly string[]): string {
  const [name, module] = demo.imports;
  const settings = ["LANG", demo.category]
    .filter((key) => variables[key])
    .map((key) => `${key}: "${variables[key]}"`);
  return [
    `import { newlocale } from "@loc/core";`,
    `import { ${name} } from "${module}";\n`,
    `const locale = newlocale({ ${settings.join(", ")} });`,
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

/** Adds a demo's card to the page, and gives a function that brings it up to date. */
export function addDemoCard(parent: HTMLElement, demo: Demo, readVariables: () => Variables): () => void {
  const template = document.querySelector<HTMLTemplateElement>("#demo")!;
  const card = parent.appendChild(document.importNode(template.content.firstElementChild!, true));
  const part = <T extends HTMLElement>(selector: string): T => card.querySelector<T>(selector)!;
  const inputs = Object.values(demo.fields).map((value) => element("input", { value, spellcheck: false }));

  const update = (): void => {
    const variables = readVariables();
    const locale = newlocale(variables);
    const texts = inputs.map((input) => input.value);
    const tag = locale.toLanguageTag(demo.category);
    part("h2").replaceChildren(
      demo.title,
      element("small", {}, `${demo.category}=${locale.nameOf(demo.category)}`),
    );
    show(part(".loc output"), () => demo.loc(locale, ...texts));
    show(part(".intl output"), () => demo.intl(tag, locale, ...texts));
    part("code").textContent = codeOf(demo, variables, texts);
  };
  const presetButton = (preset: string): HTMLElement => {
    const onclick = (): void => {
      inputs[0]!.value = preset;
      update();
    };
    return element("button", { type: "button", onclick }, preset);
  };

  card.id = demo.title.toLowerCase();
  part(".fields").append(
    ...Object.keys(demo.fields).map((label, i) =>
      element("label", {}, element("span", {}, label), inputs[i]!),
    ),
  );
  part(".presets").append(...demo.presets.map(presetButton));
  enableCopy(part(".code button"), part("code"));
  return update;
}
