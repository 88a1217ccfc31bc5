import type { Problems } from "../problems.ts";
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
const NEXT_CATEGORY = /\n[^\S\n]*LC_/g;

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

/** Reads a directive, or a whole section. */
function readPart(scanner: Scanner, seen: Set<string>): Section | undefined {
  const { source, offset } = scanner;
  const word = scanner.takeWord();
  if (word === "comment_char" || word === "escape_char") {
    readPunctuation(scanner, word, offset);
    return undefined;
  }
  if (seen.has(word)) source.fail(offset, `${word} is defined twice. Keep one section.`);
  if (word.startsWith("LC_")) {
    seen.add(word);
    return skipSection(scanner, word, offset);
  }
  scanner.offset = offset;
  return scanner.unexpected("a category such as LC_TIME");
}

function skipToCategory(scanner: Scanner, from: number): void {
  const { text } = scanner.source;
  NEXT_CATEGORY.lastIndex = from;
  scanner.offset = NEXT_CATEGORY.exec(text)?.index ?? text.length;
}

/** A source's sections in turn. Given `problems`, it notes an error there and goes on at the next category. */
export function* eachSection(source: SourceText, problems?: Problems): Generator<Section> {
  const scanner = new Scanner(source, DEFAULT_PUNCTUATION, 0);
  const seen = new Set<string>();
  while (scanner.skipEmptyLines()) {
    const { offset } = scanner;
    let section: Section | undefined;
    const read = (): void => {
      section = readPart(scanner, seen);
    };
    if (!problems) read();
    else if (!problems.succeeds(read)) skipToCategory(scanner, offset);
    if (section) yield section;
  }
}

/** Splits a source that another builds on. Its first error is thrown. */
export function readSections(source: SourceText): Sections {
  return new Map(Array.from(eachSection(source), (section) => [section.name, section]));
}

/** Has `read` take each line of a section that says something. After an error it goes on at the next line. */
export function eachLine(section: Section, problems: Problems, read: (scanner: Scanner) => unknown): void {
  const scanner = new Scanner(section.source, section.punctuation, section.start);
  while (scanner.skipEmptyLines() && scanner.offset < section.end) {
    const { offset } = scanner;
    if (problems.succeeds(() => read(scanner))) continue;
    scanner.offset = offset;
    scanner.skipLine();
  }
}
