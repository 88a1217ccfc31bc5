import { memoizeWeakly } from "@loc/core";
import { charmapText } from "../charmap.ts";
import type { Compilation } from "../compilation.ts";
import { bundledSources } from "../copy/bundled-sources.ts";
import { readRepertoire, unpackRepertoire } from "./charmap.ts";
import type { CollateSources } from "./find-copied.ts";
import { CODE_POINTS } from "./item-index.ts";

const repertoireIn = memoizeWeakly(readRepertoire);

const bundledRepertoire = memoizeWeakly(({ repertoire }: CollateSources) => unpackRepertoire(repertoire));

/** The planes that Unicode uses, without the surrogates: each first code point, and the one after the last. */
const USED_PLANES = [
  [0, 0xd800],
  [0xe000, 0x40000],
  [0xe0000, CODE_POINTS],
] as const;

const repertoireOfRanges = memoizeWeakly((ranges: typeof USED_PLANES) => {
  const repertoire = new Uint8Array(CODE_POINTS);
  for (const [first, end] of ranges) repertoire.fill(1, first, end);
  return repertoire;
});

/**
 * For each code point, 1 if it is a character: in the charmap beside the folders, or else in glibc 2.36's. With no
 * charmap at all, any code point of the planes in use may be one.
 */
export function repertoireOf(compilation: Compilation): Uint8Array {
  const charmap = charmapText(compilation);
  if (charmap) return repertoireIn(charmap);
  const sources = compilation.input(() => bundledSources?.data.LC_COLLATE as CollateSources | undefined);
  return sources ? bundledRepertoire(sources) : repertoireOfRanges(USED_PLANES);
}
