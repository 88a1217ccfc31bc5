import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import type { Random } from "../random.ts";
import type { CatalogCategory, Question } from "./glibc-gettext.ts";

const ROOT = "/usr/share/locale";
const COUNTS = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 111, 1_000_000, 2 ** 32 + 1].map(String);

/** A `.mo` file that a Debian package installed. */
export type Installed = readonly [language: string, category: CatalogCategory, domain: string];

/** Every installed catalog. */
export function installedCatalogs(): Installed[] {
  const paths = readdirSync(ROOT, { recursive: true, encoding: "utf8" }).sort();
  return paths.flatMap((path) => {
    const match = /^([^/]+)\/(LC_MESSAGES|LC_TIME)\/([^/]+)\.mo$/.exec(path);
    return match ? [match.slice(1) as unknown as Installed] : [];
  });
}

/** Where a catalog is. */
export function pathOf([language, category, domain]: Installed): string {
  return `${ROOT}/${language}/${category}/${domain}.mo`;
}

/** A catalog as the `.po` file that `msgunfmt` makes of it. */
export function unformat(catalog: Installed): Buffer {
  return execFileSync("msgunfmt", ["--force-po", pathOf(catalog)], { maxBuffer: 2 ** 28, stdio: "pipe" });
}

/** The originals of a little-endian `.mo` file: its plain ones, and those with macros, as C sees them here. */
function readOriginals(mo: Buffer): [plain: string[], withMacros: string[]] {
  const word = (offset: number): number => mo.readUInt32LE(offset);
  const text = (entry: number): string => mo.toString("utf8", word(entry + 4), word(entry + 4) + word(entry));
  const plain = Array.from({ length: word(8) }, (_, i) => text(word(12) + 8 * i));
  const withMacros = Array.from({ length: word(4) ? word(36) : 0 }, (_, i) => {
    const description = word(word(40) + 4 * i);
    let original = "";
    for (let pair = description + 4, run = word(description); ; run += word(pair), pair += 8) {
      original += mo.toString("utf8", run, run + word(pair));
      if (word(pair + 4) === 0xffffffff) return original.slice(0, -1);
      const macro = text(word(32) + 8 * word(pair + 4));
      original += (/64|MAX|PTR/.test(macro) ? "l" : "") + macro[3];
    }
  });
  return [plain, withMacros];
}

/** Questions about a catalog: up to `share` each of its plain messages, its plurals, and those with macros. */
export function sampleQuestions(catalog: Installed, share: number, random: Random): Question[] {
  const [plain, withMacros] = readOriginals(readFileSync(pathOf(catalog)));
  const plurals = plain.filter((original) => original.includes("\0"));
  // A msgid in a legacy charset cannot be put to glibc in UTF-8.
  const originals = [plain, plurals, withMacros].flatMap((group) =>
    random.sample(
      group.filter((text) => text && !text.includes("\uFFFD")),
      share,
    ),
  );
  return originals.flatMap((original): Question[] => {
    const [key = "", plural] = original.split("\0");
    return plural === undefined ? [[key]] : random.sample(COUNTS, 6).map((count) => [key, count]);
  });
}
