import { memoizeWeakly } from "@loc/core";
import { charmapText } from "../charmap.ts";
import type { Compilation } from "../compilation.ts";
import { REPERTOIRE } from "../generated/collate/repertoire.ts";
import type { SourceText } from "../parse/source-text.ts";
import { readRepertoire, unpackRepertoire } from "./charmap.ts";

const repertoireIn = memoizeWeakly(({ text }: SourceText) => readRepertoire(text));
let bundled: Uint8Array | undefined;

/** For each code point, 1 if it is a character: in the charmap beside the folders, or else in glibc 2.36's. */
export function repertoireOf(compilation: Compilation): Uint8Array {
  const charmap = charmapText(compilation);
  return charmap ? repertoireIn(charmap) : (bundled ??= unpackRepertoire(REPERTOIRE));
}
