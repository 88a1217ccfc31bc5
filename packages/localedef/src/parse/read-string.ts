import { MAX_WIDTH, quote } from "@loc/core";
import { namedCharacter } from "./character-names.ts";
import type { Scanner } from "./scanner.ts";

/** POSIX's constants for a byte: what follows the escape character, and then two digits or more. */
const BYTE_FORMS = [
  { mark: "x", digit: /[\da-f]/i, most: 2, base: 16 },
  { mark: "d", digit: /\d/, most: 3, base: 10 },
  { mark: "", digit: /[0-7]/, most: 3, base: 8 },
];

const LONGEST_NAME = 64;

/** Takes a constant such as `\xE4`, if one comes next. */
function takeByte(scanner: Scanner): number | undefined {
  const start = scanner.offset;
  for (const { mark, digit, most, base } of BYTE_FORMS) {
    const marked = scanner.next() === scanner.punctuation.escape_char && (!mark || scanner.next() === mark);
    const digits = marked ? scanner.takeWhile(digit, most) : "";
    if (digits.length >= 2) return parseInt(digits, base);
    scanner.offset = start;
  }
  return undefined;
}

/** Takes a run of byte constants, or else one escaped character. */
export function takeEscaped(scanner: Scanner): string {
  const start = scanner.offset;
  const bytes: number[] = [];
  while (bytes.length <= MAX_WIDTH) {
    const byte = takeByte(scanner);
    if (byte === undefined) break;
    bytes.push(byte);
  }
  if (!bytes.length) {
    scanner.next();
    return scanner.takeCharacter();
  }
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  // Encoding again shows both bytes that are not UTF-8, and constants over 255.
  if (new TextEncoder().encode(text).join() !== bytes.join())
    scanner.source.fail(start, "these bytes are not UTF-8. Write the character itself, or as <U00E4>.");
  return text;
}

/** Takes a name such as `<U00E4>`, and gives its character. */
export function takeNamed(scanner: Scanner): string {
  const start = scanner.offset;
  scanner.next();
  const name = scanner.takeWhile(/[^>"\n]/, LONGEST_NAME);
  const closed = scanner.next() === ">";
  const character = closed ? namedCharacter(name) : undefined;
  if (character !== undefined) return character;
  const written = quote(`<${name}${closed ? ">" : ""}`);
  const advice = `Write the character itself, or as <U00E4>. A plain < is ${scanner.punctuation.escape_char}<.`;
  return scanner.source.fail(start, `${written} names no character. ${advice}`);
}

/** Reads a string, from its opening quote. */
export function readString(scanner: Scanner): string {
  const { source, offset: start } = scanner;
  let text = "";
  scanner.next();
  for (let character = scanner.peek(); character !== '"'; character = scanner.peek()) {
    if (character === "" || character === "\n") {
      const advice = `Close it, or end the line in ${scanner.punctuation.escape_char} to continue it.`;
      source.fail(start, `this string has no closing quote. ${advice}`);
    }
    if (character === scanner.punctuation.escape_char) text += takeEscaped(scanner);
    else text += character === "<" ? takeNamed(scanner) : scanner.takeCharacter();
    if (text.length > MAX_WIDTH) source.fail(start, `this string is over ${MAX_WIDTH} characters.`, "E2BIG");
  }
  scanner.next();
  if (text.includes("\0")) source.fail(start, "a string cannot hold NUL. Take it out.");
  return text;
}
