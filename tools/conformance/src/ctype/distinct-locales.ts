import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { selectLocale, type SupportedLocale, supportedLocales } from "@loc/glibc";

/** Makes C, and then the first locale with each key, glibc's current one, and yields its name. */
function* eachDistinct(keyOf: (locale: SupportedLocale) => string): Generator<string> {
  selectLocale("C");
  yield "C";
  const seen = new Set<string>();
  for (const locale of supportedLocales()) {
    if (seen.size === seen.add(keyOf(locale)).size) continue;
    selectLocale(locale.name);
    yield locale.name;
  }
  selectLocale("C");
}

/** Selects a locale for each distinct compiled `LC_CTYPE`. */
export function eachCtype(): Generator<string> {
  return eachDistinct(({ folder }) =>
    createHash("sha1")
      .update(readFileSync(`${folder}/LC_CTYPE`))
      .digest("hex"),
  );
}

/** Selects a locale for each codeset. */
export function eachCodeset(): Generator<string> {
  return eachDistinct(({ codeset }) => codeset);
}
