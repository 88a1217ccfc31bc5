import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { memoize } from "@loc/core";

const CHARMAP_LINE = /^<U(\w+)>(?:\.\.<U(\w+)>)?\s+((?:\/x\w\w)+)/gm;

/** The code of each character in a charmap. A range counts its last byte up. */
const readCharmap = memoize((path) => {
  const codes = new Map<number, number>();
  for (const [, first, last = first, bytes] of gunzipSync(readFileSync(path))
    .toString()
    .matchAll(CHARMAP_LINE)) {
    const [start, end, code] = [first, last, bytes!.replaceAll("/x", "")].map((hex) => parseInt(hex!, 16));
    for (let i = 0; start! + i <= end!; i++) codes.set(start! + i, code! + i);
  }
  return codes;
});

/** The codes that a release's charmap gives otherwise than this machine's, each with its character. */
export function findRecoded(root: string, codeset: string): [code: number, point: number][] {
  const [before, after] = ["/", root].map((folder) =>
    readCharmap(join(folder, `usr/share/i18n/charmaps/${codeset}.gz`)),
  );
  const recoded = [...after!].filter(([point, code]) => before!.get(point) !== code);
  // Patches cannot take a character away, and @loc/ctype heeds them for one codeset.
  if ([...before!.keys()].some((point) => !after!.has(point)) || (recoded.length && codeset !== "GB18030"))
    throw new Error(`${codeset} has changed in ${root} in a way that loc cannot store.`);
  return recoded.map(([point, code]) => [code, point]);
}
