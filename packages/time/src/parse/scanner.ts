import { foldCase, type Names } from "./names.ts";

/** Whether a UTF-16 unit is white space in C. */
export function isSpace(unit: number): boolean {
  return unit === 32 || (unit >= 9 && unit <= 13);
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
    while (this.offset < this.#text.length && isSpace(this.#text.charCodeAt(this.offset))) this.offset++;
    return true;
  }

  /** Passes a format's own text. White space matches any, or none; other text matches itself. */
  literal(text: string): boolean {
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (isSpace(unit)) this.skipSpace();
      else if (this.#text.charCodeAt(this.offset++) !== unit) return false;
    }
    return true;
  }

  /** Passes a match of a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.#text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Reads a number. It ends where another digit could only make it too great, so `%m%d` reads 412. */
  number(greatest: number, digits: number): number | undefined {
    const start = this.offset;
    let value = 0;
    while (this.offset - start < digits && value * 10 <= greatest) {
      const digit = this.#text.charCodeAt(this.offset) - 48;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
      this.offset++;
    }
    return this.offset > start ? value : undefined;
  }

  /** Reads the longest of the names that `accepts` lets through, in any case. */
  name<Value>(names: Names<Value>, accepts: (value: Value) => boolean = () => true): Value | undefined {
    let found: Value | undefined;
    let node: Names<Value> | undefined = names;
    for (let end = this.offset; node; end++) {
      const value: Value | undefined = node.values.find(accepts);
      if (value !== undefined) {
        found = value;
        this.offset = end;
      }
      node = end < this.#text.length ? node.next.get(foldCase(this.#text.charCodeAt(end))) : undefined;
    }
    return found;
  }
}
