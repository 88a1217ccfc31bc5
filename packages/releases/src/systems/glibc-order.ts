import { type Locale, LocaleError, newlocale, quote } from "@loc/core";
import { glibcLocale } from "../use-glibc.ts";
import { changeBetween } from "./compare-orders.ts";
import { releasesWith, whyUncovered } from "./coverage.ts";
import { PATCHED_BY_DEBIAN } from "./history.ts";
import { identifyLocale } from "./identify-locale.ts";
import { parseSystem, type System } from "./parse-system.ts";

/** Its orders need no module of data beyond the category's own. */
const DEFAULT_RELEASE = "2.36";

/**
 * Makes a locale that sorts as a system does, and is C in all other categories. It throws `ENOENT` where loc does not
 * have that order.
 *
 * @example sortByLocale(names, { locale: glibcOrder("rhel:8", "sv_SE.UTF-8") })
 */
export function glibcOrder(system: System, name: string): Locale {
  const parsed = parseSystem(system);
  const locale = identifyLocale(name);
  function refuse(reason: string): never {
    throw new LocaleError("ENOENT", `loc lacks the order of ${quote(name)} on ${parsed.label}. ${reason}`);
  }

  if (parsed.library === "musl") return newlocale("C");
  if ("doubt" in locale) refuse(locale.doubt);
  if (locale.name === "C") return newlocale("C");
  const doubt = whyUncovered(parsed, locale);
  if (doubt) refuse(doubt);
  if (PATCHED_BY_DEBIAN.includes(locale.family) && parsed.vendor !== "debian")
    refuse("Debian patches it, and loc has only Debian's. For that, name a system such as debian:12.");

  const alike = releasesWith(locale)
    .filter((bundled) => !changeBetween(bundled, parsed, locale))
    .map(({ release }) => release);
  return glibcLocale(alike.includes(DEFAULT_RELEASE) ? DEFAULT_RELEASE : alike[0]!, {
    LC_COLLATE: locale.name,
  });
}
