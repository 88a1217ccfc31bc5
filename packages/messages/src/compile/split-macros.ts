import { macroValue } from "../catalog/format-macros.ts";

/** A conversion of a C format, in parts: up to its flags, the flags, the sizes, and a macro's name. */
const CONVERSION = /%%|(%(?:\d+\$)?)([-+ #0'I]*)([\d$*.]*)(?:<(PRI\w+)>)?/g;

/**
 * Splits a C format at what depends on the system: macros such as `<PRIu64>` and, in a translation, glibc's flag `I`.
 * Odd items are their names, and even ones the text between.
 */
export function splitMacros(format: string, isTranslation: boolean): string[] {
  const parts: string[] = [];
  let end = 0;
  const cut = (at: number, name: string, length: number): void => {
    parts.push(format.slice(end, at), name);
    end = at + length;
  };
  for (const { 0: whole, 1: start = "", 2: flags = "", 4: macro, index } of format.matchAll(CONVERSION)) {
    if (isTranslation && flags.includes("I")) cut(index + start.length + flags.indexOf("I"), "I", 1);
    if (macro && macroValue(macro)) cut(index + whole.length - macro.length - 2, macro, macro.length + 2);
  }
  return [...parts, format.slice(end)];
}
