import type { Codec } from "../convert/codec.ts";
import type { PackedCodeset } from "./packed-codeset.ts";

/** A table that extends ASCII, or else what makes the codec. */
export type ProvidedCodeset = PackedCodeset | ((name: string) => Codec);

/** The codesets whose modules were imported. */
export const providedCodesets: Record<string, ProvidedCodeset> = {};

/** Lets locales convert in a codeset, under each of the names that they may call it. */
export function provideCodeset(names: readonly string[], codeset: ProvidedCodeset): void {
  for (const name of names) providedCodesets[name] = codeset;
}
