import { bundledSource, type Category, folderName, LocaleError, memoizeWeakly } from "@loc/core";
import { applyPatch, type Patch } from "./patch.ts";

/** Locales whose data differs from 2.36's in one way. */
export interface Change {
  /** Their names, between spaces. Left out, they are all that no other change names. */
  readonly locales?: string;
  /** The numbers of the patches to apply to each one's data in 2.36, in order. */
  readonly patches?: readonly number[];
  /** Or else the data itself, as the JSON of a definition's `rules`. */
  readonly rules?: string;
}

/** How one category differs from 2.36 in one release. */
export interface Changes {
  /** Each is a `Patch` as JSON. */
  readonly patches: readonly string[];
  readonly changes: readonly Change[];
}

/** Gives a release's data for one of its locales. */
export type ReadValues = (locale: { name: string; codeset: string }, category: Category) => object;

function fail(problem: string): never {
  throw new LocaleError("EINVAL", `Cannot read the data of @loc/releases: ${problem}. Upgrade all of @loc.`);
}

/** The data of 2.36 that a locale's patches change: its own, or en_US's if 2.36 lacks it. */
export function baseValues(name: string, category: Category): object {
  const base = bundledSource.find(folderName(name)) ?? bundledSource.find("en_US.utf8")!;
  return (base.read(category) as { values: object }).values;
}

/** Decodes at first use. Locales with equal data get the same object, which is 2.36's own where nothing changed. */
export function createReader({ patches, changes }: Changes): ReadValues {
  const patchers = patches.map((json) =>
    memoizeWeakly((values: object) => applyPatch(values, JSON.parse(json) as Patch) as object),
  );
  const built = new Map<string, object>();
  return ({ name, codeset }, category) => {
    const change = changes.find(({ locales }) => locales?.split(" ").includes(name) ?? true)!;
    if (change.rules) {
      if (!category.readRules) fail(`${category.name} has no rules`);
      const key = `${changes.indexOf(change)} ${codeset}`;
      if (!built.has(key)) built.set(key, category.readRules(JSON.parse(change.rules), { codeset, fail })());
      return built.get(key)!;
    }
    const base = baseValues(name, category);
    return (change.patches ?? []).reduce((values, number) => patchers[number]!(values), base);
  };
}
