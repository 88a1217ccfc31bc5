import { strictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readRepertoire } from "@loc/localedef/internal/collate/charmap";
import { type PackedSource, unpackSource } from "@loc/localedef/internal/collate/pack/unpack-source";
import { Line } from "@loc/localedef/internal/collate/parse/line";
import { readSections, type Section } from "@loc/localedef/internal/parse/sections";
import { SourceText } from "@loc/localedef/internal/parse/source-text";

const I18N = "/usr/share/i18n";

/** A section's lines with no comments and few blanks. They read alike with any comment and escape characters. */
function plainLines(section: Section): string[] {
  const lines: string[] = [];
  for (const line = new Line(section); line.next();) {
    const tokens: string[] = [];
    while (line.token) tokens.push(line.take());
    lines.push(tokens.join(" ").replace(/ ([;,]) /g, "$1"));
    if (/[%/\\]/.test(lines.at(-1)!)) line.fail("this line depends on its comment or escape character.");
  }
  return lines;
}

/** The inverse of `unpackSource`. */
function packSource(lines: readonly string[]): PackedSource {
  const patterns = new Map<string, number>();
  const runs: [pattern: number, count: number][] = [];
  const steps: number[] = [];
  const last = new Map<string, number>();
  for (const line of lines) {
    const pattern = line.replace(/<([A-Z])([\dA-F]{4,8})>/g, (_, letter: string, digits: string) => {
      const step = parseInt(digits, 16) - (last.get(letter) ?? 0);
      last.set(letter, parseInt(digits, 16));
      if (step !== 0 && step !== 1) steps.push(step);
      return `<${letter}${digits.length}${"=+"[step] ?? "?"}>`;
    });
    if (!patterns.has(pattern)) patterns.set(pattern, patterns.size);
    const run = runs.at(-1);
    if (run && run[0] === patterns.get(pattern)) run[1]++;
    else runs.push([patterns.get(pattern)!, 1]);
  }
  const packed = [
    [...patterns.keys()].join("\n"),
    runs.map(([pattern, count]) => pattern.toString(36) + (count > 1 ? `*${count.toString(36)}` : "")).join(),
    steps.map((step) => step.toString(36)).join(),
  ] as const;
  strictEqual(unpackSource(packed), `${lines.join("\n")}\n`);
  return packed;
}

function sourcesModule(): string {
  const entries = readdirSync(`${I18N}/locales`)
    .sort()
    .flatMap((name) => {
      const section = readSections(new SourceText(readFileSync(`${I18N}/locales/${name}`), name)).get(
        "LC_COLLATE",
      );
      return section ? [`  ${JSON.stringify([name, packSource(plainLines(section))])},\n`] : [];
    });
  return `import type { PackedSource } from "../../collate/pack/unpack-source.ts";

export const SOURCES = new Map<string, PackedSource>([\n${entries.join("")}]);\n`;
}

/** The inverse of `unpackRepertoire`. */
function repertoireModule(): string {
  const file = `${I18N}/charmaps/UTF-8.gz`;
  const repertoire = readRepertoire(new SourceText(gunzipSync(readFileSync(file)), file));
  const runs: string[] = [];
  for (let start = 0, end; (end = repertoire.indexOf(runs.length % 2, start)) >= 0; start = end)
    runs.push((end - start).toString(36));
  return `export const REPERTOIRE = "${runs.join()}";\n`;
}

/** What the compiler of `LC_COLLATE` needs where there is no folder, by path in @loc/localedef's `generated/`. */
export function collateFiles(): Record<string, string> {
  return { "collate/repertoire.ts": repertoireModule(), "collate/sources.ts": sourcesModule() };
}
