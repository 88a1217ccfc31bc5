import type { CtypeData } from "@loc/ctype";
import { charmapText } from "../charmap.ts";
import { foreignWidths, isForeign } from "../codeset.ts";
import type { Compilation, Entry, RuleCategory } from "../compilation.ts";
import type { Section } from "../parse/sections.ts";
import { bundledData, bundledIn, nearestBundled } from "./bundled-base.ts";
import { finishClasses } from "./classes.ts";
import type { Draft } from "./draft.ts";
import { finishMaps } from "./maps.ts";
import { draftOf } from "./read-section.ts";
import { changedRuns, constant, type Steps } from "./steps.ts";
import { flatten, textsOf } from "./transliteration.ts";
import { widthsIn } from "./widths.ts";

/** The characters that the `UTF-8` charmap has and no bundled locale prints, as runs of width 1. */
const CONTROLS = [0, 0x1f, 1, 0x7f, 0x9f, 1, 0x2028, 0x2029, 1];
/** Rules of this many characters are not worth making shorter. */
const SMALL = 2000;

function changes(tables: ReadonlyMap<string, Steps>, before: ReadonlyMap<string, Steps> | undefined): object {
  return Object.fromEntries(
    Array.from(tables, ([name, steps]) => [name, changedRuns(before?.get(name) ?? constant(0), steps)]),
  );
}

function widthRules(name: string, base: CtypeData | undefined, compilation: Compilation): object {
  if (isForeign(compilation.codeset)) return { widths: foreignWidths(compilation.codeset) };
  if (compilation.codeset !== "UTF-8") return { widthsOf: bundledIn(compilation.codeset), widths: [] };
  const charmap = charmapText(compilation);
  if (!charmap) return { widthsOf: name, widths: CONTROLS };
  return {
    ...(base && { widthsOf: name }),
    widths: changedRuns(base?.width ?? constant(-1), widthsIn(charmap)),
  };
}

function transliterationRules(draft: Draft, base: CtypeData | undefined, codeset: string): object {
  const { rules, missing } = flatten(draft);
  const before = base?.transliteration().rules ?? new Map<string, readonly string[]>();
  const changed = new Map<string, string[]>();
  for (const text of before.keys()) if (!rules.has(text)) changed.set(text, []);
  rules.forEach((rule, text) => {
    const [texts, known] = [textsOf(rule), before.get(text)];
    if (texts.length !== known?.length || texts.some((own, i) => own !== known[i])) changed.set(text, texts);
  });
  const verbatim = (): string =>
    [...rules]
      .filter(([text, { replacements }]) => [...text].length === 1 && replacements.some(({ bare }) => bare))
      .map(([text]) => text)
      .join("");
  return {
    translit: Object.fromEntries(changed),
    ...(codeset !== "UTF-8" && { verbatim: verbatim() }),
    ignored: draft.ignored.flatMap(({ first, last, step }) => [first, last, step]),
    missing: missing ?? "",
  };
}

/** Writes the form that `@loc/ctype` reads: whole, or as differences from an imported locale if they are shorter. */
function compile(section: Section, compilation: Compilation): Entry {
  const draft = draftOf(section, compilation);
  const [classes, maps] = [finishClasses(draft, section, compilation.problems), finishMaps(draft)];
  const name = nearestBundled([section.source.file?.split(/[/\\]/).at(-1) ?? "", ...draft.copied]);
  const bundled = compilation.input(() => bundledData(name));
  const over = (base: CtypeData | undefined): object => ({
    ...(base && { base: name }),
    classes: changes(classes, base?.classes),
    maps: changes(
      maps,
      base && new Map([["toupper", base.upper], ["tolower", base.lower], ...(base.maps ?? [])]),
    ),
    outdigits: draft.outdigits ?? "0123456789",
    ...widthRules(name, bundled, compilation),
    ...transliterationRules(draft, base, compilation.codeset),
  });
  const rules = over(bundled);
  const { length } = JSON.stringify(rules);
  const whole = bundled && length > SMALL ? over(undefined) : undefined;
  return { rules: whole && JSON.stringify(whole).length < length ? whole : rules };
}

/** `LC_CTYPE` in the compiler. */
export const ctypeRules: RuleCategory = { fallback: "C's classes and case, which know only ASCII", compile };
