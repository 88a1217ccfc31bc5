// Two LOCPATH folders: Debian 12's sv_SE and en_US, and the same with two of the changes since glibc 2.31 undone.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SOURCES = "/usr/share/i18n/locales";

type Edit = readonly [source: string, now: string, before: string];

const UNDO: readonly Edit[] = [
  // W was a variant of V until 2.34.
  ["sv_SE", "reorder-end", '<U0057> <S0076>;"<BASE><VRNT1>";"<CAP><MIN>";IGNORE\nreorder-end'],
  ["sv_SE", "reorder-end", '<U0077> <S0076>;"<BASE><VRNT1>";"<MIN><MIN>";IGNORE\nreorder-end'],
  // Ⱟ and ⱟ were no letters until 2.35.
  ["i18n_ctype", "<U2C00>..<U2C2F>", "<U2C00>..<U2C2E>"],
  ["i18n_ctype", "<U2C30>..<U2C5F>", "<U2C30>..<U2C5E>"],
  ["i18n_ctype", "<U2C00>..<U2CE4>", "<U2C00>..<U2C2E>;<U2C30>..<U2C5E>;<U2C60>..<U2CE4>"],
  ["i18n_ctype", "(<U2C5F>,<U2C2F>);", ""],
  ["i18n_ctype", "(<U2C2F>,<U2C5F>);", ""],
];

function compile(folder: string, edits: readonly Edit[]): string {
  mkdirSync(folder);
  const edited = new Map<string, string>();
  for (const [source, now, before] of edits) {
    const text = edited.get(source) ?? readFileSync(join(SOURCES, source), "utf8");
    if (!text.includes(now)) throw new Error(`${source} no longer has ${now}.`);
    edited.set(source, text.replaceAll(now, before));
  }
  // localedef looks for a source in its own folder first.
  for (const [source, text] of edited) writeFileSync(join(folder, source), text);
  for (const name of ["sv_SE", "en_US"])
    execFileSync("localedef", ["-i", name, "-f", "UTF-8", `./${name}.utf8`], { cwd: folder });
  return folder;
}

/** Compiles both folders inside another, and gives their paths. */
export function compileLocales(parent: string): { before: string; after: string } {
  return { before: compile(join(parent, "before"), UNDO), after: compile(join(parent, "after"), []) };
}
