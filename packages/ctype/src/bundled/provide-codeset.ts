import type { PackedCodeset } from "./packed-codeset.ts";

/** The multibyte codesets whose modules were imported. */
export const providedCodesets: Record<string, PackedCodeset> = {};

/** Gives a multibyte codeset to `@loc/ctype/bare`. */
export function provideCodeset(name: string, packed: PackedCodeset): void {
  providedCodesets[name] = packed;
}
