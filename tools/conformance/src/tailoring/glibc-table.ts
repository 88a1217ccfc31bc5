import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CollateData } from "@loc/collate";
import { decode } from "@loc/glibc";
import { readCollate } from "@loc/system/compiled/collate";
import { CompiledFile } from "@loc/system/compiled/compiled-file";

/** What is said twice is only a warning. Other faulty lines glibc drops with a message, and loc refuses. */
const ERROR = /^\.\/source:\d+: (?!.*already defined (as|at)|duplicate definition)|^\[error\] LC_COLLATE/m;

/** The table in a file that glibc compiled. */
export function tableIn(path: string): CollateData {
  return readCollate(new CompiledFile("LC_COLLATE", path, readFileSync(path), decode));
}

/** What glibc's `localedef` makes of a source's order, or nothing if it finds an error. `charmap` is a text. */
export function glibcTable(source: string, charmap?: string): CollateData | undefined {
  const cwd = mkdtempSync(join(tmpdir(), "loc-tailoring-"));
  try {
    writeFileSync(join(cwd, "source"), source);
    if (charmap) writeFileSync(join(cwd, "charmap"), charmap);
    const args = ["-c", "-f", charmap ? "./charmap" : "UTF-8", "-i", "./source", "./compiled"];
    const env = { PATH: process.env.PATH };
    const { stderr, error } = spawnSync("localedef", args, { cwd, env, encoding: "utf8" });
    if (error) throw error;
    if (ERROR.test(stderr)) return undefined;
    if (!existsSync(join(cwd, "compiled/LC_COLLATE")))
      throw new Error(`localedef failed: ${stderr}\n${source}`);
    return tableIn(join(cwd, "compiled/LC_COLLATE"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
