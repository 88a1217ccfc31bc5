import { LocaleError, memoizeWeakly, quote } from "@loc/core";
import type { PackedCodeset, PackedCodesets } from "../bundled/packed-codeset.ts";
import { providedCodesets } from "../bundled/provide-codeset.ts";
import { MULTIBYTE_NAMES, SINGLE_BYTE } from "../generated/single-byte.ts";
import type { Codec, Recoded } from "./codec.ts";
import { TableDecoder } from "./table-decoder.ts";
import { TableEncoder } from "./table-encoder.ts";
import { UTF8 } from "./utf8.ts";

/** A name may come from a request, and no more of it is looked at. */
export const LONGEST_NAME = 255;

/** By glibc's name, so no larger than the list of codesets. */
const codecs = new Map<string, Codec>();

/** As in locale names, case and punctuation do not count. */
export function simplify(name: string): string {
  const simple = name
    .slice(0, LONGEST_NAME)
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "");
  return simple === "ASCII" || simple === "USASCII" ? "ANSIX341968" : simple;
}

/** Each direction unpacks its table when it is first used. */
function createTableCodec(name: string, packed: PackedCodeset): Codec {
  let decoder: TableDecoder | undefined;
  let built: TableEncoder | undefined;
  const encoder = (): TableEncoder => (built ??= new TableEncoder(packed));
  return {
    name,
    decode: (bytes, last) => (decoder ??= new TableDecoder(packed)).decode(bytes, last),
    encode: (text) => encoder().encode(text),
    has: (point, before) => encoder().has(point, before),
    unsettled: (text) => encoder().unsettled(text),
    recode: memoizeWeakly((recoded: Recoded) => createTableCodec(name, { ...packed, recoded })),
  };
}

/** The codec of a codeset. The caller brings the large tables, so that a bundle has them only if it needs them. */
export function findCodec(codeset: string, multibyte?: PackedCodesets): Codec {
  const known = codeset === UTF8.name ? UTF8 : codecs.get(codeset);
  if (known) return known;

  const names = [
    UTF8.name,
    ...Object.keys(SINGLE_BYTE),
    ...MULTIBYTE_NAMES,
    ...Object.keys(providedCodesets),
  ];
  const wanted = simplify(codeset);
  const name = names.find((name) => simplify(name) === wanted);
  if (!name)
    throw new LocaleError(
      "EINVAL",
      `The codeset ${quote(codeset)} is not loaded. For all that loc has, add: import "@loc/ctype/codesets";`,
    );
  if (name !== codeset) return findCodec(name, multibyte);

  const packed = SINGLE_BYTE[name] ?? multibyte?.[name] ?? providedCodesets[name];
  if (!packed)
    throw new LocaleError("ENOENT", `${name} is not loaded. Add: import "@loc/ctype/codesets/${name}";`);
  const codec = typeof packed === "function" ? packed(name) : createTableCodec(name, packed);
  codecs.set(name, codec);
  return codec;
}
