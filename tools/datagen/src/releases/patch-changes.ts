import { type Category, memoizeWeakly } from "@loc/core";
import { baseValues, type Change, type Changes } from "@loc/releases/internal/data/changes";
import { applyPatch, type Patch } from "@loc/releases/internal/data/patch";
import { findPatch } from "./find-patch.ts";

/** Locales that have the same data in 2.36, and the same in the other release. */
interface Group {
  readonly from: object;
  readonly to: object;
  readonly names: string[];
}

/** A member's patch that is shorter than this is not worth a number of its own. */
const SHARED_LENGTH = 200;

const sizeOf = (patch: Patch | undefined): number => JSON.stringify(patch)?.length ?? 0;

/** Cuts a patch into one for each long member, which other locales may share, and one for the rest. */
function splitPatch(patch: Patch | undefined): Patch[] {
  const members = Object.entries(patch ?? {}) as [string, Patch][];
  const isLong = ([, member]: [string, Patch]): boolean => sizeOf(member) >= SHARED_LENGTH;
  const parts = [...members.filter(isLong).map((member) => [member]), members.filter((m) => !isLong(m))];
  return parts.filter((part) => part.length).map((part) => Object.fromEntries(part));
}

/** A group's patches: those of the usual ones that bring it nearer, and then its own. */
function patchesOf({ from, to }: Group, usual: readonly Patch[]): Patch[] {
  let [values, rest] = [from as unknown, findPatch(from, to)];
  const taken = usual.filter((patch) => {
    const patched = applyPatch(values, patch);
    const left = findPatch(patched, to);
    if (sizeOf(left) > sizeOf(rest)) return false;
    [values, rest] = [patched, left];
    return true;
  });
  return [...taken, ...splitPatch(rest)];
}

/** Names the locales of each change, but for the one that has the most, which goes last. */
export function listChanges(changeByName: ReadonlyMap<string, Change>): Change[] {
  const namesOf = new Map<string, string[]>();
  for (const [name, change] of changeByName) {
    const json = JSON.stringify(change);
    namesOf.set(json, [...(namesOf.get(json) ?? []), name]);
  }
  return [...namesOf]
    .sort(([, a], [, b]) => a.length - b.length)
    .map(([json, names], i) => ({
      ...(i < namesOf.size - 1 && { locales: names.join(" ") }),
      ...JSON.parse(json),
    }));
}

/** Describes a category's data in a release, by locale, as patches of 2.36's. */
export function patchChanges(category: Category, data: ReadonlyMap<string, object>): Changes {
  const groupOf = memoizeWeakly((from: object) =>
    memoizeWeakly((to: object): Group => ({ from, to, names: [] })),
  );
  const groups = new Set<Group>();
  for (const [name, to] of data) {
    const group = groupOf(baseValues(name, category))(to);
    group.names.push(name);
    groups.add(group);
  }
  const votes = new Map<string, number>();
  for (const { from, to, names } of groups) {
    const json = JSON.stringify(findPatch(from, to) ?? {});
    votes.set(json, (votes.get(json) ?? 0) + names.length);
  }
  const usual = splitPatch(JSON.parse([...votes].sort(([, a], [, b]) => b - a)[0]![0]));

  const patches: string[] = [];
  const numberOf = (patch: Patch): number => {
    const json = JSON.stringify(patch);
    return patches.includes(json) ? patches.indexOf(json) : patches.push(json) - 1;
  };
  const changeByName = new Map<string, Change>();
  for (const group of groups) {
    const numbers = patchesOf(group, usual).map(numberOf);
    for (const name of group.names) changeByName.set(name, numbers.length ? { patches: numbers } : {});
  }
  return { patches, changes: listChanges(changeByName) };
}
