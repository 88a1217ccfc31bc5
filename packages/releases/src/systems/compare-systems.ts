import { type CharacterVerdicts, compareCharacters } from "./compare-characters.ts";
import { compareOrders, compareWithMusl } from "./compare-orders.ts";
import { type Doubt, identifyLocale, type KnownLocale } from "./identify-locale.ts";
import { type ParsedSystem, parseSystem, type System } from "./parse-system.ts";
import { same, unknown, type Verdict } from "./verdict.ts";

/** What {@link compareSystems} tells of one locale. */
export interface SystemComparison extends CharacterVerdicts {
  /** On `strcoll`. */
  readonly order: Verdict;
}

function orderVerdict(from: ParsedSystem, to: ParsedSystem, locale: KnownLocale | Doubt): Verdict {
  const [first, second] = [from, to].filter((system) => system.library === "glibc");
  if (!first) return same("musl sorts every locale by bytes.");
  if ("doubt" in locale) return unknown(locale.doubt);
  return second ? compareOrders(first, second, locale) : compareWithMusl(first, locale);
}

function characterVerdicts(
  from: ParsedSystem,
  to: ParsedSystem,
  locale: KnownLocale | Doubt,
): CharacterVerdicts {
  const both = (verdict: Verdict): CharacterVerdicts => ({ case: verdict, classes: verdict });
  if (from.library === "musl" || to.library === "musl")
    return both(unknown("musl has its own tables of case and classes, which loc does not know."));
  return "doubt" in locale ? both(unknown(locale.doubt)) : compareCharacters(from, to, locale);
}

/**
 * Tells whether a locale's order, case and classes differ between two systems. A verdict is `"same"` only where that is
 * proved, so a locale or a version that loc does not know gives `"unknown"`. It throws for text that names no system,
 * and for the name of an ICU collation.
 *
 * @example compareSystems("ubuntu:20.04", "ubuntu:22.04", "sv_SE.UTF-8").order.verdict // "changed"
 */
export function compareSystems(from: System, to: System, name: string): SystemComparison {
  const [before, after] = [parseSystem(from), parseSystem(to)];
  const locale = identifyLocale(name);
  if ("name" in locale && locale.name === "C") {
    const verdict = same("C and POSIX sort by bytes, and know only ASCII, on every system.");
    return { order: verdict, case: verdict, classes: verdict };
  }
  return { order: orderVerdict(before, after, locale), ...characterVerdicts(before, after, locale) };
}
