import { readdirSync, readFileSync } from "node:fs";
import { readSections, type Section } from "@loc/localedef/internal/parse/sections";
import { SourceText } from "@loc/localedef/internal/parse/source-text";

const SOURCES = "/usr/share/i18n/locales";

/** What precedes a comment. */
const CODE = /^(?:"(?:\/.|[^"])*"|\/.|[^%])*/;

/** A character takes less room than its name. Those that are invisible, or that a source gives a use, keep it. */
function spell(name: string, hex: string): string {
  const character = String.fromCodePoint(parseInt(hex, 16));
  return character > "\x7f" && /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? character : name;
}

/** A section with no comments, and each statement on one line. */
function compact({ source, name, start, end, punctuation }: Section): string {
  if (punctuation.comment_char !== "%" || punctuation.escape_char !== "/")
    throw new Error(`${source.file} has other punctuation than glibc's usual.`);
  let text = "";
  for (const line of source.text.slice(start, end).split("\n")) {
    const code = CODE.exec(line)![0].trim();
    const continued = code && line.trimEnd().endsWith("/");
    text += continued ? code.replace(/\s*\/$/, "") : code && `${code}\n`;
  }
  return `${name}\n${text.replace(/<U([\dA-F]+)>/gi, spell)}END ${name}\n`;
}

/** Each source's `LC_CTYPE`, and the keywords of `i18n`, which is no locale. The orders are packed apart. */
export function sectionsFile(): string {
  const entries = readdirSync(SOURCES)
    .sort()
    .flatMap((file) => {
      const sections = readSections(new SourceText(readFileSync(`${SOURCES}/${file}`), file));
      const kept = [...sections.values()].filter(({ name }) =>
        file === "i18n" ? name !== "LC_COLLATE" : name === "LC_CTYPE",
      );
      return kept.length ? `  ${JSON.stringify([file, kept.map(compact).join("")])},\n` : [];
    });
  return `export const SECTIONS = new Map<string, string>([\n${entries.join("")}]);\n`;
}
