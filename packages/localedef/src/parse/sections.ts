import { type Punctuation, Scanner } from "./scanner.ts";
import type { SourceText } from "./source-text.ts";

/** One category's part of a source, not yet read. */
export interface Section {
  readonly source: SourceText;
  readonly name: string;
  /** Where its name stands. */
  readonly offset: number;
  /** Where its statements begin, and where the line of its `END` does. */
  readonly start: number;
  readonly end: number;
  readonly punctuation: Punctuation;
}

/** A source's sections, by category. */
export type Sections = ReadonlyMap<string, Section>;

const DEFAULT_PUNCTUATION: Punctuation = { comment_char: "#", escape_char: "\\" };

function readPunctuation(scanner: Scanner, directive: keyof Punctuation, offset: number): void {
  const [character = ""] = scanner.takeRawLine().trim().split(/\s/, 1);
  scanner.punctuation = { ...scanner.punctuation, [directive]: character };
  if (!/^[^\w";<>-]$/.test(character))
    scanner.source.fail(offset, `${directive} takes one character that has no other use, such as % or /.`);
}

/** Finds a section's `END` by its line alone, since the rules of collation have a syntax of their own. */
function skipSection(scanner: Scanner, name: string, offset: number): Section {
  const { source, punctuation } = scanner;
  scanner.endLine();
  const start = scanner.offset;
  const endLine = /(?<=\n)[^\S\n]*END[^\S\n]+(\w+)/g;
  endLine.lastIndex = start;
  const end = endLine.exec(source.text);
  if (end?.[1] !== name) source.fail(offset, `${name} has no end. Close it with the line "END ${name}".`);
  scanner.offset = endLine.lastIndex;
  scanner.endLine();
  return { source, name, offset, start, end: end!.index, punctuation };
}

/** Splits a source into its sections, by category. */
export function readSections(source: SourceText): Sections {
  const scanner: Scanner = new Scanner(source, DEFAULT_PUNCTUATION, 0);
  const sections = new Map<string, Section>();
  while (scanner.skipEmptyLines()) {
    const { offset } = scanner;
    const word = scanner.takeWord();
    if (word === "comment_char" || word === "escape_char") readPunctuation(scanner, word, offset);
    else if (sections.has(word)) source.fail(offset, `${word} is defined twice. Keep one section.`);
    else if (word.startsWith("LC_")) sections.set(word, skipSection(scanner, word, offset));
    else {
      scanner.offset = offset;
      scanner.unexpected("a category such as LC_TIME");
    }
  }
  return sections;
}
