import { folderName, LC_COLLATE } from "@loc/core";
import { compareSystems, glibcOrder } from "@loc/releases";
import { messageOf } from "../report.ts";
import type { Outcome } from "./change.ts";
import { compareByHistory } from "./compare-history.ts";
import { compareTables, type Scope } from "./compare-tables.ts";
import { expectGlibcName, namesOfAllReleases, type Side } from "./side.ts";

/** What a comparison found. `--json` prints it as it is. */
export interface Comparison {
  readonly from: string;
  readonly to: string;
  /** The locales that only one side has, when none were named. */
  readonly onlyFrom: string[];
  readonly onlyTo: string[];
  /** Each locale that was compared. */
  readonly locales: ({ readonly name: string } & Outcome)[];
  /** Each that could not be. */
  readonly errors: { readonly name: string; readonly message: string }[];
  /** What the answer does not cover. */
  readonly notes: string[];
}

const LINES_NOTE =
  "This speaks for these lines alone. It does not clear a database, whose indexes also hold deleted values: " +
  "use loc postgres.";

/** The names of both sides, once each. `de_DE.UTF-8` is preferred to a folder's `de_DE.utf8`. */
function allNames(from: Side, to: Side): string[] {
  const listed = [from, to].flatMap((side) => (side.kind === "system" ? [] : side.names));
  const names = (listed.length ? listed : namesOfAllReleases()).sort().reverse();
  return [...new Map(names.map((name) => [folderName(name), name])).values()].sort();
}

const lacks = (side: Side, name: string): boolean => side.kind !== "system" && !side.has(name);

/** Neither `""`, for the environment's locales, nor a mixture. */
const isSingleName = (name: string): boolean => name !== "" && !name.startsWith("LC_");

function compareLocale(from: Side, to: Side, name: string, scope: Scope): Outcome {
  // musl has an order for any name but an ICU collation's, so this refuses just those, with the reason.
  if (isSingleName(name)) glibcOrder("musl", name);
  if (from.kind !== "system" && to.kind !== "system") return compareTables(from, to, name, scope);
  // Among a server's files, a name may be the server's own.
  if ("system" in from && "system" in to) expectGlibcName(name);
  return compareByHistory(from, to, name, scope);
}

function scopeNotes(from: Side, to: Side, { lines }: Scope): string[] {
  if (lines) return [LINES_NOTE];
  const systems = new Set([from, to].filter(({ kind }) => kind === "system").map(({ label }) => label));
  return systems.size
    ? [`For ${[...systems].join(" and ")}, loc compares order, case and classes, and nothing else.`]
    : [];
}

/** A note for each order that two of Debian's builds share, but other vendors' builds may not. */
function vendorNotes(from: Side, to: Side, locales: Comparison["locales"], { categories }: Scope): string[] {
  if (from.kind !== "release" || to.kind !== "release" || !categories.includes(LC_COLLATE)) return [];
  return locales
    .filter(({ differences }) => !differences.some(({ category }) => category === LC_COLLATE))
    .filter(({ name }) => isSingleName(name))
    .map(({ name }) => compareSystems(from.system, to.system, name).order)
    .filter(({ verdict }) => verdict === "unknown")
    .map(({ reason }) => `This compares Debian's builds. ${reason}`);
}

/** Compares the named locales, or else all. One that cannot be read does not stop the others. */
export function compareSides(from: Side, to: Side, named: readonly string[], scope: Scope): Comparison {
  const result: Comparison = {
    from: from.label,
    to: to.label,
    onlyFrom: [],
    onlyTo: [],
    locales: [],
    errors: [],
    notes: scopeNotes(from, to, scope),
  };
  for (const name of named.length ? new Set(named) : allNames(from, to)) {
    try {
      if (!named.length && lacks(to, name)) result.onlyFrom.push(name);
      else if (!named.length && lacks(from, name)) result.onlyTo.push(name);
      else result.locales.push({ name, ...compareLocale(from, to, name, scope) });
    } catch (error) {
      result.errors.push({ name, message: messageOf(error) });
    }
  }
  if (named.length) result.notes.push(...vendorNotes(from, to, result.locales, scope));
  return result;
}
