import { quote } from "@loc/core";
import type { Scanner } from "../parse/scanner.ts";
import type { Problems } from "../problems.ts";
import type { Draft, Rule } from "./draft.ts";
import { readList, readRange, readReplacement, readText } from "./operands.ts";

/** A rule's replacements, the best first. An empty one counts only if there is no other. */
export function textsOf({ replacements }: Rule): string[] {
  const texts = replacements.map(({ text }) => text).filter(Boolean);
  return texts.length ? texts : [""];
}

function readRule(draft: Draft, scanner: Scanner, problems: Problems): void {
  const { source, offset } = scanner;
  const { text } = readText(scanner);
  const rule = { source, offset, replacements: readList(scanner, readReplacement) };
  if (!rule.replacements.length) scanner.unexpected("a replacement");
  const earlier = draft.rules.get(text);
  if (!earlier && text) draft.rules.set(text, rule);
  else if (earlier && earlier.source !== source && textsOf(earlier).join("\0") !== textsOf(rule).join("\0")) {
    const advice = `To change it, copy "i18n" and include ${quote(draft.copied[0])}.`;
    problems.warn(source, offset, `the copied source has a rule for ${quote(text)}, which stays. ${advice}`);
  }
}

/** Reads a line between `translit_start` and `translit_end`, other than `include`. */
export function readTransliterationLine(
  draft: Draft,
  keyword: string,
  scanner: Scanner,
  offset: number,
  problems: Problems,
): void {
  if (keyword === "translit_ignore") {
    for (const range of readList(scanner, readRange)) draft.ignored.push(range);
  } else if (keyword === "default_missing") {
    if (draft.missing)
      scanner.source.fail(offset, "default_missing is given twice, here or by a copy. Keep one.");
    draft.missing =
      readList(scanner, readReplacement).find(({ text }) => text)?.text ??
      scanner.source.fail(offset, "default_missing needs a character or a string.");
  } else {
    scanner.offset = offset;
    readRule(draft, scanner, problems);
  }
}

/**
 * Folds the included sources in, each once. A source's own rules beat those that it includes, and a later `include`
 * beats an earlier one. Of `default_missing` the first counts.
 */
export function flatten(draft: Draft): { rules: Map<string, Rule>; missing: string | undefined } {
  const rules = new Map<string, Rule>();
  const seen = new Set<Draft>();
  let missing: string | undefined;
  function add(next: Draft): void {
    if (seen.has(next)) return;
    seen.add(next);
    missing ??= next.missing;
    next.includes.forEach(add);
    next.rules.forEach((rule, text) => rules.set(text, rule));
  }
  add(draft);
  return { rules, missing };
}
