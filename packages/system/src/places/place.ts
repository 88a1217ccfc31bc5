import type { SourceLocale } from "@loc/core";

/** A folder or an archive that holds locales. */
export interface Place {
  names(): string[];
  find(name: string): SourceLocale | undefined;
}
