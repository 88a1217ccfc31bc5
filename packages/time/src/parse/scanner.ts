import { toLower, toUpper } from "../letter-case.ts";

/** A text to look for, and what it means. */
export interface Name<Value> {
  /** As `foldCase` gives it. */
  readonly folded: string;
  readonly value: Value;
}

/** Removes the differences of case, and those among i, ı, I and İ. The length stays. */
export function foldCase(text: string): string {
  return /[^ -~]/.test(text) ? toLower(toUpper(text, false), false) : text.toLowerCase();
}

/** Prepares names for `Scanner.name`: the longest first, and equally long ones in the given order. */
export function nameList<Value>(names: readonly (readonly [text: string, value: Value])[]): Name<Value>[] {
  return names
    .map(([text, value]) => ({ folded: foldCase(text), value }))
    .sort((a, b) => b.folded.length - a.folded.length);
}

/** A place in a text. A method that finds nothing gives `undefined` or false, and may have moved it. */
export class Scanner {
  readonly #text: string;
  offset = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Passes C's white space. */
  skipSpace(): true {
    for (let code; (code = this.#text.charCodeAt(this.offset)) === 32 || (code >= 9 && code <= 13);)
      this.offset++;
    return true;
  }

  /** Passes exactly this text. */
  literal(text: string): boolean {
    const found = this.#text.startsWith(text, this.offset);
    if (found) this.offset += text.length;
    return found;
  }

  /** Passes a match of a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.#text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Reads a number after any space. It ends where another digit could only make it too great, so `%m%d` reads 412. */
  number(least: number, greatest: number, digits: number): number | undefined {
    this.skipSpace();
    const start = this.offset;
    let value = 0;
    while (this.offset - start < digits && value * 10 <= greatest) {
      const digit = this.#text.charCodeAt(this.offset) - 48;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
      this.offset++;
    }
    return this.offset > start && value >= least && value <= greatest ? value : undefined;
  }

  /** Reads the longest of the names that `accepts` lets through, in any case. */
  name<Value>(names: readonly Name<Value>[], accepts?: (value: Value) => boolean): Value | undefined {
    const ahead = foldCase(this.#text.slice(this.offset, this.offset + (names[0]?.folded.length ?? 0)));
    const name = names.find(({ folded, value }) => ahead.startsWith(folded) && (accepts?.(value) ?? true));
    this.offset += name?.folded.length ?? 0;
    return name?.value;
  }
}
