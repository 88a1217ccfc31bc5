import { MAX_WIDTH, quote } from "@loc/core";
import { readString, takeEscaped, takeNamed } from "../parse/read-string.ts";
import type { Scanner } from "../parse/scanner.ts";

/** Every `step`th code point from `first` to `last`. */
export interface Range {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

/** Nearly every character is written so, and this is the quick way to read it. */
const BASIC_NAME = /<U(?!D[89A-F])([\dA-F]{4})>/y;
/** The usual ellipses, those that take every second character, and POSIX's `;...;`. */
const ELLIPSIS = /\.\.\(2\)\.\.|\.{4}\(2\)\.{4}|\.{2,4}/y;
/** A letter or digit stands for itself only alone, since a word is more likely a mistyped keyword. */
const PLAIN = /\w(?!\w)|[^\w\s";,().]/y;

/** The name of a code point, as a source writes it. */
export function nameOf(point: number): string {
  const digits = point.toString(16).toUpperCase();
  return `<U${digits.padStart(point > 0xffff ? 8 : 4, "0")}>`;
}

/** Takes a mark such as a semicolon, and the blanks after it, if it comes next. */
export function accept(scanner: Scanner, mark: string): boolean {
  const before = scanner.offset;
  scanner.skipBlanks();
  if (scanner.next() !== mark) {
    scanner.offset = before;
    return false;
  }
  scanner.skipBlanks();
  return true;
}

/** Takes a mark that must come next. */
export function expect(scanner: Scanner, mark: string): void {
  if (accept(scanner, mark)) return;
  scanner.skipBlanks();
  scanner.unexpected(quote(mark));
}

/** Reads the items of a list between semicolons, to the end of the line. Like glibc, it lets the list end in one. */
export function readList<T>(scanner: Scanner, readItem: (scanner: Scanner) => T): T[] {
  const items: T[] = [];
  scanner.skipBlanks();
  while (scanner.peek() !== "\n") {
    items.push(readItem(scanner));
    if (!accept(scanner, ";")) break;
  }
  scanner.endLine("a semicolon or the end of the line");
  return items;
}

/** Takes a character outside a string: by its name, as bytes or as itself. `undefined` if none comes next. */
function takeCharacter(scanner: Scanner): string | undefined {
  const basic = scanner.match(BASIC_NAME);
  if (basic) return String.fromCharCode(parseInt(basic[1]!, 16));
  const next = scanner.peek();
  if (next === "<") return takeNamed(scanner);
  if (next === scanner.punctuation.escape_char) return takeEscaped(scanner);
  PLAIN.lastIndex = scanner.offset;
  const isPlain = next !== scanner.punctuation.comment_char && PLAIN.test(scanner.source.text);
  return isPlain ? scanner.takeCharacter() : undefined;
}

function readPoint(scanner: Scanner): number {
  const { offset } = scanner;
  const text = takeCharacter(scanner) ?? scanner.unexpected("a character such as <U00E4>");
  const point = text.codePointAt(0) ?? 0;
  if (text !== String.fromCodePoint(point))
    scanner.source.fail(offset, "this is not one character. Put semicolons between characters.");
  return point;
}

/** Reads a character, or a range of them. */
export function readRange(scanner: Scanner): Range {
  const { offset } = scanner;
  const first = readPoint(scanner);
  const end = scanner.offset;
  scanner.skipBlanks();
  accept(scanner, ";");
  const ellipsis = scanner.match(ELLIPSIS);
  if (!ellipsis) {
    scanner.offset = end;
    return { first, last: first, step: 1 };
  }
  accept(scanner, ";");
  scanner.skipBlanks();
  const last = readPoint(scanner);
  if (last < first)
    scanner.source.fail(
      offset,
      `this range runs backwards, from ${nameOf(first)} to ${nameOf(last)}. Swap its ends.`,
    );
  return { first, last, step: ellipsis[0].includes("2") ? 2 : 1 };
}

/** Reads a pair such as `(<U0061>,<U0041>)`. */
function readPair(scanner: Scanner): [from: number, to: number] {
  expect(scanner, "(");
  const from = readPoint(scanner);
  expect(scanner, ",");
  const to = readPoint(scanner);
  scanner.skipBlanks();
  if (scanner.peek() !== ")") scanner.unexpected('")"');
  scanner.next();
  return [from, to];
}

/** Reads a map. glibc lets the semicolon between two pairs be left out. */
export function readPairs(scanner: Scanner): Map<number, number> {
  const pairs = new Map<number, number>();
  readList(scanner, () => {
    let end: number;
    do {
      pairs.set(...readPair(scanner));
      end = scanner.offset;
      scanner.skipBlanks();
    } while (scanner.peek() === "(");
    scanner.offset = end;
  });
  return pairs;
}

/** Reads the name of a class, a map or a source, with or without quotes. */
export function readName(scanner: Scanner): string {
  scanner.skipBlanks();
  const { offset } = scanner;
  const name = scanner.peek() === '"' ? readString(scanner) : scanner.takeWord();
  if (name) return name;
  scanner.offset = offset;
  return scanner.unexpected("a name");
}

/** One side of a transliteration. */
export interface Text {
  readonly text: string;
  /** Whether it has a character outside quotes. `localedef` keeps such a text even if the codeset lacks it. */
  readonly bare: boolean;
}

/** Reads a string or a character. */
export function readText(scanner: Scanner): Text {
  if (scanner.peek() === '"') return { text: readString(scanner), bare: false };
  const text =
    takeCharacter(scanner) ?? scanner.unexpected("a string in double quotes, or a character such as <U00E4>");
  return { text: text.replaceAll("\0", ""), bare: true };
}

/** Reads a replacement: strings and characters that join, up to a semicolon or the end of the line. */
export function readReplacement(scanner: Scanner): Text {
  let { text, bare } = readText(scanner);
  for (;;) {
    const end = scanner.offset;
    if (scanner.skipBlanks() || /^[;\n]?$/.test(scanner.peek())) {
      scanner.offset = end;
      return { text, bare };
    }
    const more = readText(scanner);
    text += more.text;
    bare ||= more.bare;
    if (text.length > MAX_WIDTH)
      scanner.source.fail(end, `this text is over ${MAX_WIDTH} characters.`, "E2BIG");
  }
}
