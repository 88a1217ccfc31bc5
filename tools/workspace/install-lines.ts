import { basename } from "node:path";

function shellWord(word: string): string {
  if (process.platform === "win32") return `"${word}"`;
  return /^[\w./@+=:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const shellWords = (words: readonly string[]): string => words.map(shellWord).join(" ");

/** `@loc/time` for `loc-time-0.2.0.tgz`. */
const packageOf = (tarball: string): string => basename(tarball).replace(/^loc-(.+?)-\d+\..*/, "@loc/$1");

/** The shell line that installs these tarballs in a project, for each package manager. */
export function installLines(tarballs: readonly string[]): Record<"npm" | "pnpm" | "yarn", string> {
  const resolutions = tarballs.map((path) => `resolutions.${packageOf(path)}=file:${path}`);
  const named = tarballs.map((path) => `${packageOf(path)}@file:${path}`);
  return {
    npm: `npm install ${shellWords(tarballs)}`,
    pnpm: `pnpm add ${shellWords(tarballs)}`,
    // Yarn asks the registry for a tarball's own dependencies, unless `resolutions` names their files.
    yarn: `npm pkg set ${shellWords(resolutions)} && yarn add ${shellWords(named)}`,
  };
}
