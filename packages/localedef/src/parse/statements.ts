import { MAX_WIDTH } from "@loc/core";
import type { Problems } from "../problems.ts";
import { readString } from "./read-string.ts";
import { Scanner } from "./scanner.ts";
import { eachLine, type Section } from "./sections.ts";

/** A string, an integer, or a category's name. */
export type Operand = string | number | { readonly category: string };

/** A line of a section: a keyword, and operands between semicolons. */
export interface Statement {
  readonly keyword: string;
  readonly offset: number;
  readonly operands: readonly Operand[];
}

function readOperand(scanner: Scanner): Operand {
  if (scanner.peek() === '"') return readString(scanner);
  const start = scanner.offset;
  const word = scanner.takeWord();
  if (/^-?\d+$/.test(word)) return Number(word) || 0;
  if (word.startsWith("LC_")) return { category: word };
  scanner.offset = start;
  return scanner.unexpected("a string in double quotes, or an integer");
}

function readOperands(scanner: Scanner): Operand[] {
  const operands: Operand[] = [];
  scanner.skipBlanks();
  while (true) {
    operands.push(readOperand(scanner));
    if (operands.length > MAX_WIDTH)
      scanner.source.fail(scanner.offset, `this list has over ${MAX_WIDTH} entries.`, "E2BIG");
    const end = scanner.offset;
    scanner.skipBlanks();
    if (scanner.next() !== ";") {
      scanner.offset = end;
      scanner.endLine("a semicolon or the end of the line");
      return operands;
    }
    scanner.skipBlanks();
    // glibc lets a list end in a semicolon.
    if (scanner.peek() === "\n") return operands;
  }
}

/** Reads a section's statements. One with an error in its operands has none. */
export function readStatements(section: Section, problems: Problems): Statement[] {
  const statements: Statement[] = [];
  eachLine(section, problems, (scanner) => {
    const { offset } = scanner;
    const statement = {
      keyword: scanner.takeWord() || scanner.unexpected("a keyword"),
      offset,
      operands: [] as Operand[],
    };
    // It is listed first, so that its keyword is not also reported as missing.
    statements.push(statement);
    if (statements.length > MAX_WIDTH)
      scanner.source.fail(offset, `${section.name} has over ${MAX_WIDTH} lines.`, "E2BIG");
    statement.operands = readOperands(scanner);
  });
  return statements;
}

/** Reads the name after the keyword `copy`, which stands at `offset`, and the end of its line. */
export function readCopiedName(scanner: Scanner, offset: number): string {
  const [name, ...more] = readOperands(scanner);
  if (typeof name === "string" && !more.length) return name;
  return scanner.source.fail(offset, 'copy takes one name, as in copy "de_DE".');
}

/** The `copy` of a section that has nothing else. */
export function readLoneCopy(section: Section): { offset: number; name: string } | undefined {
  const scanner = new Scanner(section.source, section.punctuation, section.start);
  scanner.skipEmptyLines();
  const { offset } = scanner;
  if (scanner.takeWord() !== "copy") return undefined;
  const name = readCopiedName(scanner, offset);
  scanner.skipEmptyLines();
  return scanner.offset < section.end ? undefined : { offset, name };
}
