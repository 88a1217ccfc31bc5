import { LocaleError } from "../error.ts";
import { MAX_DEPTH } from "../limits.ts";
import type { Category } from "../model/category.ts";
import { type Match, type Resolved, resolveName } from "./resolve-name.ts";
import { unknownLocale } from "./unknown-locale.ts";

/** A category's values, and the match that gave them. The C values have none. */
export interface Reading {
  readonly values: object;
  readonly match?: Match;
}

/** Asks each source in turn for a category, following `copy`. `trail` holds the locales that led here. */
export function readCategory(
  { matches, sources }: Resolved,
  category: Category,
  trail: readonly Match[] = [],
): Reading {
  // A locale that copies its own name means the locale that it hides.
  const unvisited = matches.filter(
    ({ source, locale }) => !trail.some((seen) => seen.source === source && seen.locale.name === locale.name),
  );
  if (trail.length > MAX_DEPTH || (matches.length && !unvisited.length)) {
    const path = trail.slice(0, 5).map((match) => match.locale.name);
    throw new LocaleError(
      "EINVAL",
      `${category.name} is copied without end: ${path.join(", ")}... Define it in one.`,
    );
  }
  for (const match of unvisited) {
    const entry = match.locale.read(category);
    if (!entry) continue;
    if ("values" in entry) return { values: entry.values, match };
    const copied = resolveName(entry.copy, sources);
    if (!copied)
      throw unknownLocale(entry.copy, sources, `the ${category.name} copy of ${match.locale.name}`);
    return { values: readCategory(copied, category, [...trail, match]).values, match };
  }
  return { values: category.c };
}
