import {
  type Category,
  expectString,
  findCategory,
  LC_CTYPE,
  LocaleError,
  type LocaleLike,
  nl_langinfo,
  quote,
} from "@loc/core";
import type { CtypeData } from "../../data.ts";
import { Speller } from "../../translit/speller.ts";
import type { Codec } from "../codec.ts";
import { LONGEST_NAME } from "../find-codec.ts";
import { namedCodec } from "../named-codec.ts";

/** A codeset's name as `iconv_open` takes it, such as `ASCII//TRANSLIT`. */
export interface Target {
  readonly codec: Codec;
  /** With `//IGNORE`. */
  readonly ignores: boolean;
  /** With `//TRANSLIT`. The rules are unpacked only once a text needs one. */
  readonly speller?: () => Speller;
}

function spellerOf(codec: Codec, locale: LocaleLike | undefined): () => Speller {
  // Importing the category would put it in every program that converts by name.
  const ctype = findCategory(LC_CTYPE) as Category<CtypeData> | undefined;
  if (!ctype) throw new LocaleError("ENOENT", `//TRANSLIT needs a locale's rules. Add: import "@loc/ctype";`);
  const data = ctype.data(locale);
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
  return [namedCodec(codeset || nl_langinfo("CODESET", locale)), suffixes];
}

/** Reads the name of what to convert to. */
export function readTarget(name: string, locale: LocaleLike | undefined): Target {
  const [codec, suffixes] = splitName(name, locale);
  const speller = suffixes.includes("TRANSLIT") ? spellerOf(codec, locale) : undefined;
  return { codec, ignores: suffixes.includes("IGNORE"), speller };
}
