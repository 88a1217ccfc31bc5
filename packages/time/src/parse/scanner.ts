/** Whether a UTF-16 unit is white space in C. */
export function isSpace(unit: number): boolean {
  const tab = 0x09;
  const carriageReturn = 0x0d;
  const space = 0x20;
  return unit <= space && (unit === space || (unit >= tab && unit <= carriageReturn));
}

/** A place in a text. A method that finds nothing gives `undefined` or false, and may have moved it. */
export class Scanner {
  readonly text: string;
  offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Passes C's white space. */
  skipSpace(): void {
    while (this.offset < this.text.length && isSpace(this.text.charCodeAt(this.offset))) this.offset++;
  }

  /** Passes a match of a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }
}
