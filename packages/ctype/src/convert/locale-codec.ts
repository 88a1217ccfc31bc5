import { type Category, findCategory, LocaleError, type LocaleLike, nl_langinfo, perLocale } from "@loc/core";
import type { PackedCodesets } from "../bundled/packed-codeset.ts";
import type { CtypeData } from "../data.ts";
import type { Codec } from "./codec.ts";
import { findCodec } from "./find-codec.ts";

/** A locale's `LC_CTYPE`. Importing the category would put it in every program that converts by name. */
export function ctypeData(locale: LocaleLike | undefined): CtypeData {
  const ctype = findCategory("LC_CTYPE") as Category<CtypeData> | undefined;
  if (!ctype) throw new LocaleError("ENOENT", `This needs the locale's LC_CTYPE. Add: import "@loc/ctype";`);
  return ctype.data(locale);
}

/** A bundled locale recodes nothing, so it converts even if its module is not loaded. One that builds on it may. */
function recodedIn(locale: LocaleLike): CtypeData["recoded"] {
  try {
    return ctypeData(locale).recoded;
  } catch (error) {
    const isBundled = error instanceof LocaleError && error.reason === "locale-not-loaded" && !error.cause;
    if (isBundled) return undefined;
    throw error;
  }
}

/** Makes the getter of a locale's codec, over the imported codesets and these. */
export function localeCodec(multibyte?: PackedCodesets): (locale?: LocaleLike) => Codec {
  return perLocale((locale) => {
    const codec = findCodec(nl_langinfo("CODESET", locale), multibyte);
    const recoded = codec.name === "GB18030" && recodedIn(locale);
    return recoded ? codec.recode!(recoded) : codec;
  });
}
