// Packs every built package into tarballs/, and prints the commands that install them.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { packageNames } from "./entry-points.ts";
import { installLines } from "./install-lines.ts";
import { packedDocs } from "./packed-docs.ts";

interface Manifest {
  readonly files: readonly string[];
}

const WINDOWS = process.platform === "win32";
const { hooks } = createRequire(import.meta.url)("../../.pnpmfile.cjs") as {
  hooks: { beforePacking(manifest: Manifest): Manifest };
};

/** Copies what a package's tarball holds into a folder. `pnpm pack` could not change its README. */
function stage(name: string, folder: string): void {
  const home = `packages/${name}`;
  const manifest = hooks.beforePacking(JSON.parse(readFileSync(join(home, "package.json"), "utf8")));
  const { files, ...packed } = manifest;
  for (const file of files) cpSync(join(home, file), join(folder, file), { recursive: true });
  for (const file of ["LICENSE", join(home, "CHANGELOG.md")].filter(existsSync))
    cpSync(file, join(folder, basename(file)));
  const texts = packedDocs(home);
  texts.set("package.json", `${JSON.stringify(packed, null, 2).replaceAll('"workspace:', '"')}\n`);
  for (const [path, text] of texts) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

const destination = resolve("tarballs");
const staging = mkdtempSync(join(tmpdir(), "loc-pack-"));
try {
  const names = packageNames();
  for (const name of names) stage(name, join(staging, name));
  execFileSync("npm", ["pack", "--loglevel=error", ...names.map((name) => `./${name}`)], {
    cwd: staging,
    shell: WINDOWS,
  });
  // Tarballs of earlier versions would be installed beside the new ones.
  rmSync(destination, { recursive: true, force: true });
  const tarballs = readdirSync(staging).filter((file) => file.endsWith(".tgz"));
  for (const file of tarballs) cpSync(join(staging, file), join(destination, file));
  console.error("Packed. To install all packages, run one of these lines in your project.");
  const lines = installLines(tarballs.map((file) => join(destination, file)));
  for (const [manager, line] of Object.entries(lines)) {
    console.error(`\nWith ${manager}:`);
    console.log(line);
  }
} finally {
  rmSync(staging, { recursive: true });
}
