import { type LocaleLike, nl_langinfo, perLocale } from "@loc/core";
import type { PackedCodesets } from "../bundled/packed-codeset.ts";
import type { Codec } from "./codec.ts";
import { findCodec } from "./find-codec.ts";

/** Makes the getter of a locale's codec, over the imported codesets and these. */
export function localeCodec(multibyte?: PackedCodesets): (locale?: LocaleLike) => Codec {
  return perLocale((locale) => findCodec(nl_langinfo("CODESET", locale), multibyte));
}
