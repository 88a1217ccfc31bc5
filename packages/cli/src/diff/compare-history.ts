import { type CategoryName, LC_COLLATE, LC_CTYPE, type Locale, LocaleError } from "@loc/core";
import {
  type CharacterVerdict,
  compareSystems,
  glibcLocale,
  glibcOrder,
  glibcReleases,
  type SystemComparison,
} from "@loc/releases";
import type { Change, Outcome } from "./change.ts";
import { diffTables, type Scope } from "./compare-tables.ts";
import { findLine } from "./lines.ts";
import type { Side } from "./side.ts";

/** One of the things that loc knows of any system. */
interface Aspect {
  readonly category: CategoryName;
  readonly keyword: keyof SystemComparison;
  /** Whether a difference between two tables of the category is one of this aspect. */
  covers(change: Change): boolean;
}

const ASPECTS: readonly Aspect[] = [
  { category: LC_COLLATE, keyword: "order", covers: () => true },
  { category: LC_CTYPE, keyword: "case", covers: ({ keyword }) => ["toupper", "tolower"].includes(keyword) },
  { category: LC_CTYPE, keyword: "classes", covers: ({ from }) => typeof from === "boolean" },
];

/** The locale that stands for a side in one aspect, or a sentence on why there is none. */
function tableOf(side: Side, name: string, { category, keyword }: Aspect): Locale | string {
  if (side.kind !== "release" && side.kind !== "system") return side.locale(name, [category]);
  if (keyword !== "order") {
    const twin = glibcReleases().find(
      (release) => compareSystems(side.system, release, name)[keyword].verdict === "same",
    );
    return twin ? glibcLocale(twin, name) : `loc has no table of ${keyword} for ${side.label}.`;
  }
  try {
    return glibcOrder(side.system, name);
  } catch (error) {
    if (error instanceof LocaleError && error.code === "ENOENT") return error.message;
    throw error;
  }
}

function changeOf({ category, keyword }: Aspect, verdict: Change["verdict"], reason: string): Change {
  return { category, keyword, from: null, to: null, verdict, reason };
}

/** What the tables say of one aspect. Where a side has none, it is unknown. */
function diffAspect(from: Side, to: Side, name: string, aspect: Aspect, { lines }: Scope): Change[] {
  const [before, after] = [tableOf(from, name, aspect), tableOf(to, name, aspect)];
  if (typeof before === "string") return [changeOf(aspect, "unknown", before)];
  if (typeof after === "string") return [changeOf(aspect, "unknown", after)];
  return diffTables(before, after, { categories: [aspect.category], lines }).filter(aspect.covers);
}

/** What the history's verdict on one aspect means for the scope. `diff` asks the tables, for an example. */
function applyVerdict(
  { verdict, reason, characters }: CharacterVerdict,
  aspect: Aspect,
  { lines }: Scope,
  diff: () => Change[],
): Change[] {
  if (verdict === "same") return [];
  if (!lines) {
    const shown = aspect.keyword === "order" ? diff().find(({ example }) => example) : undefined;
    return [{ ...changeOf(aspect, verdict, reason), ...shown }];
  }
  if (!characters) return verdict === "changed" ? diff() : [changeOf(aspect, verdict, reason)];
  const line = findLine(lines, characters);
  return line
    ? [changeOf(aspect, verdict, `Line ${line} holds one of the characters at stake. ${reason}`)]
    : [];
}

/** Compares a locale's order, case and classes where a side is a system, which is all that loc knows of one. */
export function compareByHistory(from: Side, to: Side, name: string, scope: Scope): Outcome {
  const verdicts =
    "system" in from && "system" in to ? compareSystems(from.system, to.system, name) : undefined;
  const findings = ASPECTS.filter(({ category }) => scope.categories.includes(category))
    .filter(({ keyword }) => !scope.lines || keyword !== "classes")
    .map((aspect) => {
      const diff = (): Change[] => diffAspect(from, to, name, aspect, scope);
      return {
        aspect,
        changes: verdicts ? applyVerdict(verdicts[aspect.keyword], aspect, scope, diff) : diff(),
      };
    });
  return {
    differences: findings.flatMap(({ changes }) => changes),
    same: findings
      .filter(({ changes }) => !changes.length)
      .map(({ aspect: { category, keyword } }) => ({ category, keyword })),
  };
}
