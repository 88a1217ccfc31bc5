// As in glibc's locales, digits other than ASCII's count as letters, and no-break spaces are not spaces.
const ALPHA = String.raw`(?![0-9])[\p{Alphabetic}\p{Nd}]`;
const ALNUM = String.raw`[\p{Alphabetic}\p{Nd}]`;
const BLANK = String.raw`(?![\xA0\u2007\u202F])[\t\p{Zs}]`;
const SPACE = String.raw`${BLANK}|[\n-\r\u2028\u2029]`;
const PRINT = String.raw`[^\p{Cc}\p{Cn}\p{Cs}\u2028\u2029]`;

/** POSIX's character classes, each as a pattern for one character. */
export const CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: ALPHA,
    alnum: ALNUM,
    blank: BLANK,
    space: SPACE,
    print: PRINT,
    graph: `(?!${SPACE})${PRINT}`,
    punct: `(?!${SPACE}|${ALNUM})${PRINT}`,
    cntrl: String.raw`[\p{Cc}\u2028\u2029]`,
    upper: String.raw`[\p{Uppercase}\p{Lt}]`,
    lower: String.raw`\p{Lowercase}`,
    digit: "[0-9]",
    xdigit: "[0-9A-Fa-f]",
  }),
);

/** A class such as `[:alpha:]`, an `[=x=]`, or a character or range, whose ends may be written as `[.x.]`. */
const MEMBER = /\[:(.*?):\]|\[=(.)=\]|(?:\[\.(.)\.\]|(.))(?:-(?:\[\.(.)\.\]|([^\]])))?/suy;

/** A character as a pattern that matches only itself. */
export function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

/** The pattern for a match of `MEMBER`, unless it is unknown. `second` is the character after its first. */
function translateMember(match: RegExpExecArray, second: string): string | undefined {
  const [, className, equivalent, namedLow, low, namedHigh, high] = match;
  if (className !== undefined) return CLASSES.get(className);
  if (low === "[" && /[:=.]/.test(second)) return undefined;
  const first = literal((equivalent ?? namedLow ?? low)!);
  const last = namedHigh ?? high;
  return last ? `[${first}-${literal(last)}]` : `[${first}]`;
}

/** Translates the bracket expression whose `[` is just before `start`. Gives its pattern and its end. */
export function translateBracket(source: string, start: number): [pattern: string, end: number] {
  const negated = source[start] === "^";
  const members: string[] = [];
  let offset = negated ? start + 1 : start;
  // A ] that comes first is a member, and so is every backslash.
  while (source[offset] !== "]" || !members.length) {
    MEMBER.lastIndex = offset;
    const match = MEMBER.exec(source);
    if (!match) throw new SyntaxError("a [ is not closed");
    const member = translateMember(match, source[offset + 1] ?? "");
    if (!member) throw new SyntaxError("a class or a collating element is unknown");
    members.push(member);
    offset = MEMBER.lastIndex;
  }
  // A look-ahead tries the members once, so those that overlap cause no backtracking.
  return [`(?:(?${negated ? "!" : "="}${members.join("|")}).)`, offset + 1];
}
