import { type CategoryName, folderName, type Locale } from "@loc/core";
import type { Difference } from "@loc/releases";
import { messageOf } from "../report.ts";
import type { Side } from "./side.ts";

/** What a comparison found. `--json` prints it as it is. */
export interface Comparison {
  readonly from: string;
  readonly to: string;
  /** The locales that only one side has, when none were named. */
  readonly onlyFrom: string[];
  readonly onlyTo: string[];
  /** Each locale that was compared. */
  readonly locales: { readonly name: string; readonly differences: readonly Difference[] }[];
  /** Each that could not be. */
  readonly errors: { readonly name: string; readonly message: string }[];
}

/** How two locales are compared, and which of their categories that reads. */
export interface Method {
  readonly categories: readonly CategoryName[];
  diff(from: Locale, to: Locale): Difference[];
}

function localeIn(side: Side, name: string, { categories }: Method): Locale {
  try {
    return side.locale(name, categories);
  } catch (cause) {
    throw new Error(`In ${side.label}: ${messageOf(cause)}`, { cause });
  }
}

/** The names of both sides, once each. `de_DE.UTF-8` is preferred to a folder's `de_DE.utf8`. */
function allNames(from: Side, to: Side): string[] {
  const names = [...from.names, ...to.names].sort().reverse();
  return [...new Map(names.map((name) => [folderName(name), name])).values()].sort();
}

/** Compares the named locales, or else all. One that cannot be read does not stop the others. */
export function compareSides(from: Side, to: Side, named: readonly string[], method: Method): Comparison {
  const result: Comparison = {
    from: from.label,
    to: to.label,
    onlyFrom: [],
    onlyTo: [],
    locales: [],
    errors: [],
  };
  for (const name of named.length ? new Set(named) : allNames(from, to)) {
    try {
      if (!named.length && !to.has(name)) result.onlyFrom.push(name);
      else if (!named.length && !from.has(name)) result.onlyTo.push(name);
      else {
        const differences = method.diff(localeIn(from, name, method), localeIn(to, name, method));
        result.locales.push({ name, differences });
      }
    } catch (error) {
      result.errors.push({ name, message: messageOf(error) });
    }
  }
  return result;
}
