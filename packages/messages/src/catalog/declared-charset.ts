import { quote } from "@loc/core";
import { type Decode, findDecoder } from "../charset.ts";

/** The charset of a catalog. */
export interface Charset {
  readonly name: string;
  readonly decode: Decode;
}

/**
 * The charset that a catalog's header declares, by default UTF-8.
 *
 * @param fail Throws the error for one that cannot be decoded, given what is wrong.
 */
export function declaredCharset(header: string, fail: (problem: string) => never): Charset {
  const name = /charset=([^\s;\\"]+)/.exec(header)?.[1] ?? "UTF-8";
  const decode = findDecoder(name);
  if (!decode) fail(`the charset ${quote(name)} is not supported; msgconv --to-code=UTF-8 converts it`);
  return { name, decode };
}
