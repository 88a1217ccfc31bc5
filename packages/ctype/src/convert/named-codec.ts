import "../generated/file-codesets.ts";
import { expectString, LocaleError, memoize, quote } from "@loc/core";
import { providedCodesets } from "../bundled/provide-codeset.ts";
import { ALIASES } from "../generated/codeset-aliases.ts";
import { MULTIBYTE } from "../generated/multibyte.ts";
import type { Codec } from "./codec.ts";
import { findCodec, LONGEST_NAME, simplify } from "./find-codec.ts";
import { ISO_2022_JP } from "./iso-2022-jp.ts";
import { UTF7 } from "./utf7.ts";
import { WIDE_CODECS } from "./wide.ts";

Object.assign(providedCodesets, MULTIBYTE);

/** The codesets that are code, not tables. None can be a locale's. */
const COMPUTED = [...WIDE_CODECS, UTF7, ISO_2022_JP];

const namesOf = (codeset: string): string[] => [codeset, ...ALIASES[codeset]!.split(" ").filter(Boolean)];

function codesetNamed(name: string): string | undefined {
  const codesets = Object.keys(ALIASES);
  // Simplifying a thousand names would slow the command's start, so glibc's own spelling is tried first.
  const spelled = name.slice(0, LONGEST_NAME).toUpperCase();
  const likely = codesets.filter((codeset) => codeset === spelled || ALIASES[codeset]!.includes(spelled));
  const simple = simplify(name);
  return [...likely, ...codesets].find((codeset) =>
    namesOf(codeset).some((known) => simplify(known) === simple),
  );
}

/** Lists every name of every codeset, as glibc spells it. */
export function codesetNames(): string[] {
  return Object.keys(ALIASES).flatMap(namesOf);
}

const findNamed = memoize((name): Codec => {
  const codeset = codesetNamed(name);
  if (codeset) return COMPUTED.find((codec) => codec.name === codeset) ?? findCodec(codeset);
  throw new LocaleError("EINVAL", `Unknown codeset ${quote(name)}.`, {
    reason: "unknown-codeset",
    advice: "Use a name such as UTF-8, CP1252 or KOI8-R. codesetNames() lists them all.",
  });
});

/** The codec of any codeset that loc has, by any of glibc's names for it. */
export function namedCodec(name: string): Codec {
  expectString(name, "the codeset");
  return findNamed(name);
}
