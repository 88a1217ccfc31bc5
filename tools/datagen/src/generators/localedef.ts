import { charmapsFile } from "../ctype/charmap-module.ts";
import type { Generator } from "../generator.ts";
import { collateFiles } from "../localedef/collate-sources.ts";
import { sectionsFile } from "../localedef/sections.ts";

export default (() => ({
  "charmaps.ts": charmapsFile(),
  "sections.ts": sectionsFile(),
  ...collateFiles(),
})) satisfies Generator;
