/** A place in a line, counted from 1 as in `-k`. */
export interface Position {
  readonly field: number;
  /** In bytes. At a key's end, 0 is the field's last. */
  readonly offset: number;
  readonly skipsBlanks: boolean;
}

/** One `-k`: a part of the line, and how it is ordered. */
export interface KeyDefinition {
  readonly start: Position;
  /** By default the line's end. */
  readonly end?: Position;
  /** Some of `dfgihMnrV`. */
  readonly letters: string;
}

const POSITION = /^\s*\+?(\d+)(?:\.\s*\+?(\d+))?([bdfgihMnRrV]*)$/;

function parseKey(text: string, globalLetters: string): KeyDefinition {
  const refuse = (problem: string): never => {
    throw new Error(`Bad key -k ${text}: ${problem}.`);
  };
  const parts = text.split(",").map((part) => POSITION.exec(part));
  if (parts.length > 2 || parts.includes(null))
    refuse("write FIELD[.BYTE][LETTERS][,FIELD[.BYTE][LETTERS]] with letters of bdfgihMnrV, as in -k 2,2n");
  const own = parts.map((part) => part![3]).join("");
  if (own.includes("R")) refuse("GNU sort has the letter R, but loc sort does not");
  const [start, end] = parts.map((part, i): Position => {
    const [, field, offset = i ? 0 : 1, letters] = part!;
    return { field: +field!, offset: +offset, skipsBlanks: (own ? letters! : globalLetters).includes("b") };
  });
  if (!start!.field || !start!.offset || end?.field === 0) refuse("fields and bytes are counted from 1");
  return { start: start!, end, letters: (own || globalLetters).replaceAll("b", "") };
}

function checkLetters({ letters }: KeyDefinition): void {
  const number = /[ghMn]/.exec(letters)?.[0];
  const other = number && [..."dghiMnV"].find((letter) => letter !== number && letters.includes(letter));
  if (other) throw new Error(`The orders -${number} and -${other} cannot be combined.`);
}

/**
 * Reads the `-k` options. A key with no letters of its own takes the global ones. With no `-k`, any of those but `r`
 * makes the whole line a key.
 */
export function parseKeys(texts: readonly string[], globalLetters: string): KeyDefinition[] {
  const all = texts.length || !/[^r]/.test(globalLetters) ? texts : ["1"];
  const keys = all.map((text) => parseKey(text, globalLetters));
  keys.forEach(checkLetters);
  return keys;
}
