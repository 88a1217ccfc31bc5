import { C_DIRECTIVE, readCFormat } from "../format/c-format.ts";
import { CONTEXT_END } from "./catalog.ts";

const MACRO = /^PRI([diouxX])((?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;
const LONG_TYPES = /64|FAST16|FAST32|MAX|PTR/;

/** What a system-dependent part of a C format, such as `PRIu64` or the flag `I`, stands for on 64-bit Linux. */
export function macroValue(name: string): string | undefined {
  if (name === "I") return name;
  const [, conversion, type = ""] = MACRO.exec(name) ?? [];
  return conversion && (LONG_TYPES.test(type) ? "l" : "") + conversion;
}

/**
 * Splits a key or a translation at what depends on the system: macros such as `<PRIu64>`, and glibc's flag `I`. Odd
 * items are their names, and even ones the text between. A text that is no valid C format stays whole.
 */
export function splitMacros(text: string, isTranslation: boolean): string[] {
  const start = isTranslation ? 0 : text.indexOf(CONTEXT_END) + 1;
  const format = text.slice(start);
  if (!format.includes("I") || "flaw" in readCFormat(format, { isTranslation, isObjectiveC: true }))
    return [text];

  const parts: string[] = [];
  let end = 0;
  for (const directive of format.matchAll(C_DIRECTIVE)) {
    for (const { 0: written, 1: macro, index } of directive[0].matchAll(/<(\w+)>|I/g)) {
      const offset = start + directive.index + index;
      parts.push(text.slice(end, offset), macro ?? written);
      end = offset + written.length;
    }
  }
  return [...parts, text.slice(end)];
}

/** Expands the macros of a C format as a `.po` file spells them: `%<PRIu64>` is `%lu`. */
export function expandMacros(text: string, isTranslation: boolean): string {
  if (!text.includes("<PRI")) return text;
  return splitMacros(text, isTranslation)
    .map((part, i) => (i % 2 ? macroValue(part) : part))
    .join("");
}
