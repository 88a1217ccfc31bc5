import { narrowRules } from "../bundled/unpack-rules.ts";
import { allMaps, type CtypeData, type Transliteration } from "../data.ts";
import { type Steps, valueAt } from "../steps.ts";
import type { CtypeRules, Runs } from "./check-rules.ts";

const constant = (value: number): Steps => ({ starts: Int32Array.of(0), values: Int32Array.of(value) });

/** The steps of a function that can change only at these points. */
function stepsAt(points: number[], valueOf: (point: number) => number): Steps {
  const [starts, values]: [number[], number[]] = [[], []];
  for (const point of Int32Array.from(points).sort()) {
    const value = valueOf(point);
    if (value === values.at(-1) || point > 0x10ffff) continue;
    starts.push(point);
    values.push(value);
  }
  return { starts: Int32Array.from(starts), values: Int32Array.from(values) };
}

/** Steps with some runs replaced. Unchanged ones stay the same object, and so share their lookup table. */
function patch(steps: Steps, runs: Runs): Steps {
  if (!runs.length) return steps;
  const ends = runs.flatMap((point, i) => (i % 3 < 2 ? point + (i % 3) : []));
  let at = 0;
  return stepsAt([...steps.starts, ...ends], (point) => {
    while (runs[at + 1]! < point) at += 3;
    return runs[at]! <= point ? runs[at + 2]! : valueAt(steps, point);
  });
}

function patchAll(
  changes: CtypeRules["maps"],
  before: ReadonlyMap<string, Steps> | undefined,
): Map<string, Steps> {
  return new Map(
    Object.entries(changes).map(([name, runs]) => [name, patch(before?.get(name) ?? constant(0), runs)]),
  );
}

function buildTransliteration(
  given: CtypeRules,
  base: CtypeData | undefined,
  charmap: Steps,
): Transliteration {
  const { translit, verbatim, missing } = given;
  const rules = new Map(base?.transliteration().rules);
  for (const [source, replacements] of Object.entries(translit)) {
    if (replacements.length) rules.set(source, replacements);
    else rules.delete(source);
  }
  if (verbatim !== undefined)
    narrowRules(rules, charmap, new Set(Array.from(verbatim, (c) => c.codePointAt(0)!)));
  const ignored = given.ignored.flatMap((first, i, all) =>
    i % 3 ? [] : { first, last: all[i + 1]!, step: all[i + 2]! },
  );
  return missing ? { rules, ignored, missing } : { rules, ignored };
}

/** Builds a private locale's data. `bundled` gives that of a bundled locale. */
export function buildData(rules: CtypeRules, bundled: (name: string) => CtypeData): CtypeData {
  const base = rules.base ? bundled(rules.base) : undefined;
  const classes = patchAll(rules.classes, base?.classes);
  const maps = patchAll(rules.maps, base && allMaps(base));
  const [upper, lower, print] = [maps.get("toupper")!, maps.get("tolower")!, classes.get("print")!];
  maps.delete("toupper");
  maps.delete("tolower");
  const charmap = patch(rules.widthsOf ? bundled(rules.widthsOf).width : constant(-1), rules.widths);
  // NUL alone has a width without being printable.
  const width = stepsAt(
    [1, ...print.starts, ...charmap.starts],
    (point) => point && (valueAt(print, point) ? valueAt(charmap, point) : -1),
  );
  let built: Transliteration | undefined;
  const transliteration = (): Transliteration => (built ??= buildTransliteration(rules, base, charmap));
  return { classes, maps, outdigits: rules.outdigits, upper, lower, width, transliteration };
}
