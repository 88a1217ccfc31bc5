import type { Locale } from "@loc/core";
import { element } from "./element.ts";

/** A labelled text box that grows with its text. */
export interface Field {
  readonly label: HTMLElement;
  /** What the user made of it, if anything. */
  edited: string | undefined;
  /** Shows and gives its text: the user's, or else its first one in that locale. */
  refresh(locale: Locale): string;
}

function fit(box: HTMLTextAreaElement): void {
  box.style.height = "";
  box.style.height = `${box.scrollHeight + box.offsetHeight - box.clientHeight}px`;
}

/** Makes a field. */
export function createField(name: string, first: string | ((locale: Locale) => string)): Field {
  const box = element("textarea", { rows: 1, spellcheck: false, oninput: () => (field.edited = box.value) });
  const label = element("label", {}, element("span", {}, name), box);
  addEventListener("resize", () => fit(box));
  const field: Field = {
    label,
    edited: undefined,
    refresh(locale) {
      const text = field.edited ?? (typeof first === "string" ? first : first(locale));
      if (box.value !== text) box.value = text;
      label.classList.toggle("wide", text.includes("\n"));
      fit(box);
      return text;
    },
  };
  return field;
}
