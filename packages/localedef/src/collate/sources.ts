import { memoize } from "@loc/core";
import { REPERTOIRE } from "../generated/collate/repertoire.ts";
import { SOURCES } from "../generated/collate/sources.ts";
import { readSections } from "../parse/sections.ts";
import { SourceText } from "../parse/source-text.ts";
import type { CollateSources } from "./find-copied.ts";
import { unpackSource } from "./pack/unpack-source.ts";

const find = memoize((name) => {
  const packed = SOURCES.get(name);
  if (!packed) return undefined;
  const text = `comment_char %\nescape_char /\nLC_COLLATE\n${unpackSource(packed)}END LC_COLLATE\n`;
  return readSections(new SourceText(text, `the bundled ${name}`)).get("LC_COLLATE");
}, SOURCES.size);

/** The `LC_COLLATE` of each of glibc 2.36's sources. Only `@loc/localedef/sources` imports it. */
export const collateSources: CollateSources = { find, repertoire: REPERTOIRE };
