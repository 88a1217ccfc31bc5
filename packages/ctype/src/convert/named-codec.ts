import "../generated/file-codesets.ts";
import { expectString, LocaleError, quote } from "@loc/core";
import { providedCodesets } from "../bundled/provide-codeset.ts";
import { ALIASES } from "../generated/codeset-aliases.ts";
import { MULTIBYTE } from "../generated/multibyte.ts";
import type { Codec } from "./codec.ts";
import { findCodec, simplify } from "./find-codec.ts";
import { WIDE_CODECS } from "./utf16-32.ts";

Object.assign(providedCodesets, MULTIBYTE);

const namesOf = (codeset: string): string[] => [codeset, ...ALIASES[codeset]!.split(" ").filter(Boolean)];

/** The codeset of each name, as glibc spells that and simplified. */
let codesets: Map<string, string> | undefined;

function indexNames(): Map<string, string> {
  const index = new Map<string, string>();
  for (const codeset of Object.keys(ALIASES))
    for (const name of namesOf(codeset)) index.set(name, codeset).set(simplify(name), codeset);
  return index;
}

/** Every name of every codeset, as glibc spells it. */
export function codesetNames(): string[] {
  return Object.keys(ALIASES).flatMap(namesOf);
}

/** The codec of any codeset that loc has, by any of glibc's names for it. */
export function namedCodec(name: string): Codec {
  expectString(name, "the codeset");
  codesets ??= indexNames();
  const codeset = codesets.get(name) ?? codesets.get(simplify(name));
  if (!codeset) {
    const known = Object.keys(ALIASES).join(", ");
    throw new LocaleError("EINVAL", `Unknown codeset ${quote(name)}. Use one of ${known}.`);
  }
  return WIDE_CODECS.find((codec) => codec.name === codeset) ?? findCodec(codeset);
}
