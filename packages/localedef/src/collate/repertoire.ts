import type { Compilation } from "../compilation.ts";
import { REPERTOIRE } from "../generated/collate/repertoire.ts";
import { unpackRepertoire } from "./charmap.ts";

let bundled: Uint8Array | undefined;

/** For each code point, 1 if it is a character: in the charmap beside the folders, or else in glibc 2.36's. */
export function repertoireOf(compilation: Compilation): Uint8Array {
  return (bundled ??= unpackRepertoire(REPERTOIRE));
}
