import { folderName } from "@loc/core";
import { glibcSource } from "../use-glibc.ts";
import { ADDED_IN, DEBIAN_ONLY, FIRST_VERSION, LAST_VERSION, REMOVED_IN } from "./history.ts";
import type { KnownLocale } from "./identify-locale.ts";
import { type Bundled, bundledSystems, type Glibc } from "./parse-system.ts";

/** The bundled releases that have a locale, the oldest first. */
export function releasesWith({ name }: KnownLocale): Bundled[] {
  return bundledSystems().filter(({ release }) => glibcSource(release).find(folderName(name)));
}

/** Why the history says nothing of a locale on a system, or `undefined` if it covers it. */
export function whyUncovered({ label, version, vendor }: Glibc, locale: KnownLocale): string | undefined {
  const { name, family } = locale;
  if (!(version >= FIRST_VERSION && version <= LAST_VERSION))
    return `loc knows the releases of glibc from 2.${FIRST_VERSION} to 2.${LAST_VERSION}, and not ${label}.`;
  if (vendor === "debian" && releasesWith(locale).some((bundled) => bundled.version === version))
    return undefined;

  const added = ADDED_IN.get(family) ?? FIRST_VERSION;
  if (version < added) return `${name} came with glibc 2.${added}, so on ${label} it is the vendor's own.`;
  const removed = REMOVED_IN.get(family) ?? Infinity;
  if (version >= removed)
    return `${name} went with glibc 2.${removed}, so ${label} lacks it or has the vendor's own.`;
  if (DEBIAN_ONLY.includes(family) && vendor !== "debian")
    return `Only Debian has ${name}, so name the distribution, such as debian:12, in place of ${label}.`;
  return undefined;
}

/** Whether one system is older than the history, and the other is not. */
export function crossesFirstVersion(a: Glibc, b: Glibc): boolean {
  return Math.min(a.version, b.version) < FIRST_VERSION && Math.max(a.version, b.version) >= FIRST_VERSION;
}
