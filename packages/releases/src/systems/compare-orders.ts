import { crossesFirstVersion, whyUncovered } from "./coverage.ts";
import { FIRST_VERSION, ORDER_CHANGES, type OrderChange, OWN_TABLES, PATCHED_BY_DEBIAN } from "./history.ts";
import type { KnownLocale } from "./identify-locale.ts";
import type { Glibc } from "./parse-system.ts";
import { changed, same, unknown, type Verdict } from "./verdict.ts";

/** The change of a locale's order that lies between two versions, in either direction. */
export function changeBetween(a: Glibc, b: Glibc, { family, codeset }: KnownLocale): OrderChange | undefined {
  const change = ORDER_CHANGES.get(family);
  if (!change || (change.codeset ?? codeset) !== codeset) return undefined;
  return a.version < change.version === b.version < change.version ? undefined : change;
}

/** Compares a locale's order on two systems with glibc. */
export function compareOrders(from: Glibc, to: Glibc, locale: KnownLocale): Verdict {
  const { name, family } = locale;
  if (crossesFirstVersion(from, to) && !OWN_TABLES.includes(family))
    return changed(`glibc 2.${FIRST_VERSION} replaced the table on which the order of ${name} is built.`);

  const doubt = whyUncovered(from, locale) ?? whyUncovered(to, locale);
  if (doubt) return unknown(doubt);
  if (PATCHED_BY_DEBIAN.includes(family) && (!from.vendor || from.vendor !== to.vendor)) {
    const advice = from.vendor && to.vendor ? "" : " Name both distributions, such as debian:12.";
    return unknown(
      `Debian patches the order of ${name}, so it is the same only within one distribution.${advice}`,
    );
  }
  const change = changeBetween(from, to, locale);
  return change
    ? changed(`The order of ${name} changed in glibc 2.${change.version}: ${change.why}.`)
    : same(`${name} has the same order in ${from.label} and ${to.label}.`);
}

/** Compares a locale's order on a system with glibc to musl's, which is by bytes. */
export function compareWithMusl(glibc: Glibc, locale: KnownLocale): Verdict {
  if (locale.family !== "C") return changed(`musl sorts by bytes, and glibc by the rules of ${locale.name}.`);
  const doubt = whyUncovered(glibc, locale);
  if (doubt) return unknown(doubt);
  return glibc.version < ORDER_CHANGES.get("C")!.version
    ? changed(`musl sorts by bytes, and the ${locale.name} of ${glibc.label} does not.`)
    : same(`${locale.name} sorts by bytes on both musl and ${glibc.label}.`);
}
