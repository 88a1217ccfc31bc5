import { expectString, LocaleError, type LocaleLike, quote } from "@loc/core";
import { Speller } from "../../translit/speller.ts";
import type { Codec } from "../codec.ts";
import { LONGEST_NAME } from "../find-codec.ts";
import { ctypeData, localeCodec } from "../locale-codec.ts";
import { namedCodec } from "../named-codec.ts";

/** A codeset's name as `iconv_open` takes it, such as `ASCII//TRANSLIT`. */
export interface Target {
  readonly codec: Codec;
  /** With `//IGNORE`. */
  readonly ignores: boolean;
  /** With `//TRANSLIT`. The rules are unpacked only once a text needs one. */
  readonly speller?: () => Speller;
}

const codecOf = /* @__PURE__ */ localeCodec();

function spellerOf(codec: Codec, locale: LocaleLike | undefined): () => Speller {
  const data = ctypeData(locale);
  let speller: Speller | undefined;
  return () => (speller ??= new Speller(data.transliteration(), codec));
}

/** Splits a name into its codeset, which is the locale's if it is empty, and its suffixes. */
export function splitName(name: string, locale: LocaleLike | undefined): [codec: Codec, suffixes: string[]] {
  expectString(name, "the codeset");
  const [codeset, ...rest] = name.slice(0, LONGEST_NAME).split("//");
  const suffixes =
    rest
      .join()
      .toUpperCase()
      .match(/[^/, ]+/g) ?? [];
  const unknown = suffixes.find((suffix) => suffix !== "TRANSLIT" && suffix !== "IGNORE");
  if (unknown)
    throw new LocaleError("EINVAL", `Unknown suffix ${quote(`//${unknown}`)}. Use //TRANSLIT or //IGNORE.`);
  return [codeset ? namedCodec(codeset) : codecOf(locale), suffixes];
}

/** Reads the name of what to convert to. */
export function readTarget(name: string, locale: LocaleLike | undefined): Target {
  const [codec, suffixes] = splitName(name, locale);
  const speller = suffixes.includes("TRANSLIT") ? spellerOf(codec, locale) : undefined;
  return { codec, ignores: suffixes.includes("IGNORE"), speller };
}
