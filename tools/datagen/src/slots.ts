import { readFileSync, writeFileSync } from "node:fs";
import { type SupportedLocale, supportedLocales } from "@loc/glibc";

const SLOTS = new URL("../slots.txt", import.meta.url);

/**
 * The bundled locales, by slot. Packages are versioned apart and index their tables by slot, so `slots.txt` only
 * grows: a locale that is new in glibc goes at its end.
 */
export function bundledLocales(): SupportedLocale[] {
  const supported = new Map(supportedLocales().map((locale) => [locale.name, locale]));
  const known = readFileSync(SLOTS, "utf8").split("\n").filter(Boolean);
  const names = [...new Set([...known, ...supported.keys()])];
  if (names.length > known.length) writeFileSync(SLOTS, `${names.join("\n")}\n`);
  return names.map((name) => {
    const locale = supported.get(name);
    if (!locale) throw new Error(`This glibc lacks ${name}, which loc has released.`);
    return locale;
  });
}
