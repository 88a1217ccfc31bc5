import { bundledSource, findCategory, folderName, LocaleError, type SourceLocale } from "@loc/core";
import type { CtypeData } from "@loc/ctype";

/** The bundled locale that is nearest to `i18n`. */
const NEUTRAL = "C.UTF-8";

const findBundled = (name: string): SourceLocale | undefined => bundledSource.find(folderName(name));

/** The bundled UTF-8 locale that is compiled from the first of these sources to have one. */
export function nearestBundled(sources: readonly string[]): string {
  const found = sources
    .flatMap((name) => [name.replace(/(\.[^@]*)?(?=@|$)/, ".utf8"), name])
    .map((name) => bundledSource.find(name))
    .find((locale) => locale?.codeset === "UTF-8");
  return found?.name ?? NEUTRAL;
}

/** A bundled locale in a legacy codeset. Its widths are those of that codeset's charmap. */
export function bundledIn(codeset: string): string {
  return [...bundledSource.names()].find((name) => findBundled(name)?.codeset === codeset)!;
}

/** A bundled locale's data, which is always glibc 2.36's, if the program has imported it. */
export function bundledData(name: string): CtypeData | undefined {
  const category = findCategory("LC_CTYPE");
  try {
    const entry = category && findBundled(name)?.read(category);
    return entry && "values" in entry ? (entry.values as CtypeData) : undefined;
  } catch (error) {
    if (error instanceof LocaleError && error.code === "ENOENT") return undefined;
    throw error;
  }
}
