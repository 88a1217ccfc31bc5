// `@loc/localedef/sources`: importing it lets a source build on glibc's own with no folder.
import { memoize } from "@loc/core";
import { collateSources } from "./collate/sources.ts";
import { provideSources } from "./copy/bundled-sources.ts";
import { SECTIONS } from "./generated/sections.ts";
import { readSections } from "./parse/sections.ts";
import { SourceText } from "./parse/source-text.ts";

const find = memoize((name) => {
  const text = SECTIONS.get(name);
  if (!text) return undefined;
  return readSections(new SourceText(`comment_char %\nescape_char /\n${text}`, `the bundled ${name}`));
}, SECTIONS.size);

provideSources({ find, data: { LC_COLLATE: collateSources } });
