import { quote } from "@loc/core";
import { charsetId, type Decode, findDecoder } from "../charset.ts";

/** The charset of a catalog. */
export interface Charset {
  /** As the catalog spells it. */
  readonly name: string;
  /** The same for all of its names. */
  readonly id: string;
  /** `undefined` if this runtime has no decoder for it. */
  readonly decode: Decode | undefined;
}

/** Finds the name of the charset in a catalog's header. */
export const CHARSET_NAME = /(?<=charset=)[^\s;\\"]+/;

/** The charset that a catalog's header declares, by default UTF-8. */
export function declaredCharset(header: string): Charset {
  const name = CHARSET_NAME.exec(header)?.[0] ?? "UTF-8";
  return { name, id: charsetId(name), decode: findDecoder(name) };
}

/** What is wrong with a catalog whose charset has no decoder. */
export function unsupported({ name }: Charset): string {
  return `the charset ${quote(name)} is not supported; msgconv --to-code=UTF-8 converts it`;
}
