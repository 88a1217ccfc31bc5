import type { PackedCodeset } from "./packed-codeset.ts";

/** The codesets whose modules were imported. */
export const providedCodesets: Record<string, PackedCodeset> = {};

/** Lets locales convert in a codeset, under each of the names that they may call it. */
export function provideCodeset(names: readonly string[], packed: PackedCodeset): void {
  for (const name of names) providedCodesets[name] = packed;
}
