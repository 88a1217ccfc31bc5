/** POSIX's names for its portable characters, in runs of code points. A letter is its own name. */
const RUNS: readonly [first: number, names: string][] = [
  [0x07, "alert backspace tab newline vertical-tab form-feed carriage-return"],
  [0x20, "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign,percent ampersand"],
  [0x27, "apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma hyphen-minus,hyphen"],
  [0x2e, "full-stop,period slash,solidus zero one two three four five six seven eight nine colon semicolon"],
  [0x3c, "less-than-sign equals-sign greater-than-sign question-mark commercial-at"],
  [0x5b, "left-square-bracket backslash,reverse-solidus right-square-bracket circumflex-accent,circumflex"],
  [0x5f, "low-line,underscore grave-accent"],
  [0x7b, "left-brace,left-curly-bracket vertical-line right-brace,right-curly-bracket tilde"],
];

/** The character that `<name>` stands for in a string, if any. */
export function namedCharacter(name: string): string | undefined {
  if (/^[a-z]$/i.test(name)) return name;
  if (/^U([\dA-Fa-f]{4}){1,2}$/.test(name)) {
    const point = parseInt(name.slice(1), 16);
    const isCharacter = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    return isCharacter ? String.fromCodePoint(point) : undefined;
  }
  for (const [first, names] of RUNS) {
    const index = names.split(" ").findIndex((synonyms) => synonyms.split(",").includes(name));
    if (index >= 0) return String.fromCharCode(first + index);
  }
  return undefined;
}
