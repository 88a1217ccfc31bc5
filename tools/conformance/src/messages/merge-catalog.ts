import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Random } from "../random.ts";
import { LOC } from "../run-script.ts";
import { filter, type Revision, revise } from "./edit-catalog.ts";
import { type Installed, installedCatalogs, pathOf } from "./installed-catalogs.ts";

/** An installed catalog, and the seed of its edits. */
export type Edited = readonly [catalog: Installed, seed: number];

const CATALOG = "locale/xx/LC_MESSAGES/app.po";
const [FEWEST_MESSAGES, MOST_MESSAGES] = [20, 3000];
/** Where a `.mo` file says how many messages it has. */
const COUNT_OFFSET = 8;

/** The commands that merge the template into the catalog. */
export const MERGERS = {
  gnu: ["msgmerge", "--quiet", "--previous", "--update", "--backup=none", CATALOG, "app.pot"],
  loc: [...LOC, "catalogs", "locale", "--template", "app.pot", "--update"],
};

/** Installed catalogs of a fair size, with their edits. Every fourth is in a legacy charset. */
export function* sampleEdited(count: number, random: Random): Generator<[Edited, Revision]> {
  let found = 0;
  for (const catalog of random.sample(installedCatalogs(), Infinity)) {
    const mo = readFileSync(pathOf(catalog));
    const charset = /charset=([\w-]+)/.exec(mo.toString("latin1"))?.[1] ?? "CHARSET";
    const size = mo.readUInt32LE(COUNT_OFFSET);
    if (charset === "CHARSET" || size < FEWEST_MESSAGES || size > MOST_MESSAGES) continue;
    if (found % 4 === 3 && /^utf-8$/i.test(charset)) continue;
    const seed = random.int(0, 2 ** 30);
    yield [[catalog, seed], revise(catalog, new Random(seed))];
    if (++found === count) return;
  }
}

/** What a command makes of a catalog: its entries but the header, as `msgconv` prints them in UTF-8. */
export function mergedEntries([program, ...args]: readonly string[], { po, pot }: Revision): string[] {
  const cwd = mkdtempSync(join(tmpdir(), "loc-merge-"));
  try {
    mkdirSync(dirname(join(cwd, CATALOG)), { recursive: true });
    writeFileSync(join(cwd, CATALOG), po);
    writeFileSync(join(cwd, "app.pot"), pot);
    execFileSync(program!, args, { cwd, stdio: "pipe" });
    const merged = readFileSync(join(cwd, CATALOG));
    return filter(merged, "msgconv", "--to-code=UTF-8").toString().trimEnd().split("\n\n").slice(1);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
