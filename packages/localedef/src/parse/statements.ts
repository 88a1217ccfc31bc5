import { MAX_WIDTH } from "@loc/core";
import type { Problems } from "../problems.ts";
import { readString } from "./read-string.ts";
import { Scanner } from "./scanner.ts";
import type { Section } from "./sections.ts";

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
  for (scanner.skipBlanks(); ;) {
    if (operands.push(readOperand(scanner)) > MAX_WIDTH)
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

/**
 * Reads a section's statements. It stops at the first line whose keyword is not `wanted`, and gives that line no
 * operands, since it may be in another syntax.
 */
export function readStatements(
  section: Section,
  _problems: Problems,
  wanted: (keyword: string) => boolean,
): Statement[] {
  const scanner = new Scanner(section.source, section.punctuation, section.start);
  const statements: Statement[] = [];
  while (scanner.skipEmptyLines() && scanner.offset < section.end) {
    const { offset } = scanner;
    const keyword = scanner.takeWord();
    if (!wanted(keyword)) return [...statements, { keyword, offset, operands: [] }];
    if (!keyword) scanner.unexpected("a keyword");
    if (statements.push({ keyword, offset, operands: readOperands(scanner) }) > MAX_WIDTH)
      scanner.source.fail(offset, `${section.name} has over ${MAX_WIDTH} lines.`, "E2BIG");
  }
  return statements;
}
