import type { SourceLocale } from "@loc/core";

/** A folder or an archive that holds locales. */
export interface Place {
  names(): string[];
  find(name: string): SourceLocale | undefined;
}

/** Spells a name's codeset as glibc's folders do, so that `de_DE.UTF-8` and `de_DE.utf8` are equal. */
export function folderSpelling(name: string): string {
  return name.replace(/(?<=\.)[^@]+/, (codeset) => codeset.replace(/[^a-z\d]/gi, "").toLowerCase());
}
