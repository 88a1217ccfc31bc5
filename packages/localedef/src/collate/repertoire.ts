import { memoizeWeakly } from "@loc/core";
import { charmapText } from "../charmap.ts";
import type { Compilation } from "../compilation.ts";
import { bundledSources } from "../copy/bundled-sources.ts";
import { readRepertoire, unpackRepertoire } from "./charmap.ts";
import type { CollateSources } from "./find-copied.ts";

const repertoireIn = memoizeWeakly(readRepertoire);

/** With no charmap at all, any code point of the planes that Unicode uses may be a character. */
const PLANES = {
  repertoire: [0xd800, 0x800, 0x32000, 0xa0000, 0x30000].map((length) => length.toString(36)).join(),
};
const unpacked = memoizeWeakly(({ repertoire }: typeof PLANES) => unpackRepertoire(repertoire));

/** For each code point, 1 if it is a character: in the charmap beside the folders, or else in glibc 2.36's. */
export function repertoireOf(compilation: Compilation): Uint8Array {
  const charmap = charmapText(compilation);
  if (charmap) return repertoireIn(charmap);
  return unpacked(
    compilation.input(() => bundledSources?.data.LC_COLLATE as CollateSources | undefined) ?? PLANES,
  );
}
