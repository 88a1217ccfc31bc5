import { deepStrictEqual } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import type { CtypeData, Steps, Transliteration } from "@loc/ctype";
import type { PackedCtype } from "@loc/ctype/internal/bundled/packed-ctype";
import { unpackCtype } from "@loc/ctype/internal/bundled/unpack-ctype";
import { END_OF_REPLACEMENT } from "@loc/ctype/internal/bundled/unpack-rules";
import { packLists, packSteps } from "./pack-lists.ts";

type Rules = Transliteration["rules"];

const rulesOf = (packed: PackedCtype): Rules => unpackCtype(packed).transliteration().rules;
const pointsOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0)!);

/** What `applyRules` needs to turn one set of rules into another. */
function packChanges(from: Rules, to: Rules): string | undefined {
  const textOf = (rules: Rules, source: string): string =>
    (rules.get(source) ?? []).map((replacement) => replacement + END_OF_REPLACEMENT).join("");
  const changed = [...new Set([...from.keys(), ...to.keys()])]
    .filter((source) => textOf(from, source) !== textOf(to, source))
    .map((source) => ({ point: source.codePointAt(0)!, text: pointsOf(textOf(to, source)) }))
    .sort((a, b) => a.point - b.point);
  if (!changed.length) return undefined;
  const lengths = changed.map(({ text }) => text.length);
  const columns = Array.from({ length: Math.max(...lengths) }, (_, k) =>
    changed.flatMap(({ text }) => text[k] ?? []),
  );
  return packLists(
    changed.map(({ point }) => point),
    lengths,
    ...columns,
  );
}

/** All of the data, in a form that can be compared. */
const evaluate = (data: CtypeData): object => ({ ...data, transliteration: data.transliteration() });

/** The characters whose rules a draft narrows, though `localedef` left them as they are in its base. */
function packVerbatim(draft: PackedCtype, rules: Rules): string | undefined {
  const [narrowed, whole] = [rulesOf(draft), rulesOf(draft.base!)];
  const points = [...rules]
    .filter(([source, rule]) => isDeepStrictEqual(rule, whole.get(source)))
    .filter(([source, rule]) => !isDeepStrictEqual(rule, narrowed.get(source)))
    .map(([source]) => source.codePointAt(0)!);
  return points.length ? packLists(points) : undefined;
}

/** Packs a table, whole or as a difference. It is `narrowed` if its base is its twin in UTF-8. */
export function packCtype(data: CtypeData, base?: PackedCtype, { narrowed = false } = {}): PackedCtype {
  const known = base && unpackCtype(base);
  const ifChanged = (steps: Steps, before: Steps | undefined): string | undefined =>
    isDeepStrictEqual(steps, before) ? undefined : packSteps(steps);
  const changed = (kind: "classes" | "maps"): Record<string, string> | undefined => {
    const entries = [...data[kind]!]
      .map(([name, steps]) => [name, ifChanged(steps, known?.[kind]!.get(name))])
      .filter(([, steps]) => steps);
    return entries.length ? Object.fromEntries(entries) : undefined;
  };
  const { rules, missing = "" } = data.transliteration();
  const draft: PackedCtype = {
    base,
    classes: changed("classes"),
    maps: changed("maps"),
    outdigits: data.outdigits === known?.outdigits ? undefined : data.outdigits,
    upper: ifChanged(data.upper, known?.upper),
    lower: ifChanged(data.lower, known?.lower),
    width: ifChanged(data.width, known?.width),
    narrowed: narrowed || undefined,
    missing: missing === known?.transliteration().missing ? undefined : missing,
  };
  const inherited = narrowed ? { ...draft, verbatim: packVerbatim(draft, rules) } : draft;
  const packed = { ...inherited, rules: packChanges(rulesOf(inherited), rules) };
  // The format has no room for what no bundled locale has, such as a rule for several characters.
  deepStrictEqual(evaluate(unpackCtype(packed)), evaluate(data));
  return packed;
}
