import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CollateData } from "@loc/collate";
import { smallCharmap } from "../collate/random-rules.ts";
import type { Suite } from "../suite.ts";
import { compiledTable } from "../tailoring/compiled-table.ts";
import { hashTable } from "../tailoring/describe-table.ts";
import { glibcTable } from "../tailoring/glibc-table.ts";
import { ORDER_CHARACTERS, randomOrder, randomTailoring, withFault } from "../tailoring/random-sources.ts";

const CHARMAP = smallCharmap("UTF-8", ORDER_CHARACTERS);

const sourceOf = (lines: readonly string[]): string => `LC_COLLATE\n${lines.join("\n")}\nEND LC_COLLATE\n`;
const verdict = (table: CollateData | undefined): unknown => (table ? hashTable(table) : { error: "EINVAL" });

/** Random orders and tailorings, compiled by both compilers. The whole tables must be equal, or both must refuse. */
export default {
  *cases(random) {
    for (let i = 0; i < 100; i++) {
      const source = sourceOf(i % 4 ? randomOrder(random) : withFault(random, randomOrder(random)));
      yield ["order", [source], verdict(glibcTable(source, CHARMAP))];
    }
    for (let i = 0; i < 3; i++) {
      const source = sourceOf(randomTailoring(random));
      yield ["tailoring", [source], verdict(glibcTable(source))];
    }
  },
  ask(kind, source) {
    if (kind === "tailoring") return hashTable(compiledTable(source, []));
    const folder = mkdtempSync(join(tmpdir(), "loc-charmap-"));
    try {
      for (const name of ["locales", "charmaps"]) mkdirSync(join(folder, name));
      writeFileSync(join(folder, "charmaps/UTF-8"), CHARMAP);
      return hashTable(compiledTable(source, [join(folder, "locales")]));
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  recorded: 40,
} satisfies Suite<[string]>;
