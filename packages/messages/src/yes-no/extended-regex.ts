import { MAX_DEPTH } from "@loc/core";
import { CLASSES, literal, translateBracket } from "./bracket.ts";

const LONGEST_EXPRESSION = 1024;
const TOKEN = /\\.?|\{\d*,?\d*\}|./suy;
const WORD = `(?:_|${CLASSES.get("alnum")})`;
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

/** What matches a place, and so cannot be repeated. The escapes are GNU's. */
const ANCHORS = new Map([
  ["^", "^"],
  ["$", "$"],
  ["\\`", "^"],
  ["\\'", "$"],
  ["\\<", WORD_START],
  ["\\>", WORD_END],
  ["\\b", `(?:${WORD_START}|${WORD_END})`],
  ["\\B", `(?!${WORD_START}|${WORD_END})`],
]);

const WILDCARDS = new Map([
  [".", "."],
  ["\\w", WORD],
  ["\\W", `(?:(?!${WORD}).)`],
  ["\\s", `(?:${CLASSES.get("space")})`],
  ["\\S", `(?:(?!${CLASSES.get("space")}).)`],
]);

function translateAtom(token: string): string {
  if (token === "\\" || token === "{") throw new SyntaxError(`a ${token} is not complete`);
  return /^\\[1-9]/.test(token) ? token : (WILDCARDS.get(token) ?? literal(token.replace(/^\\/, "")));
}

/**
 * Compiles a POSIX extended regular expression. A malformed one throws a `SyntaxError`.
 *
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/basedefs/V1_chap09.html#tag_09_04
 */
export function compileExtended(source: string): RegExp {
  const openGroups: number[] = [];
  let pattern = "";
  /** Where in `pattern` the thing begins that a repetition would apply to. */
  let atom: number | undefined;

  for (let offset = 0; offset < source.length;) {
    TOKEN.lastIndex = offset;
    const token = TOKEN.exec(source)![0];
    offset += token.length;
    if (/^([*+?]|\{.+)/.test(token)) {
      if (atom === undefined) throw new SyntaxError(`a ${token} has nothing to repeat`);
      // The group makes a+? mean (a+)?, as in POSIX.
      pattern = `${pattern.slice(0, atom)}(?:${pattern.slice(atom)})${token.replace("{,", "{0,")}`;
    } else if (token === "(" || token === "|" || ANCHORS.has(token)) {
      if (token === "(" && openGroups.push(pattern.length) > MAX_DEPTH)
        throw new SyntaxError("it is nested too deep");
      pattern += ANCHORS.get(token) ?? token;
      atom = undefined;
    } else if (token === ")" && openGroups.length) {
      pattern += token;
      atom = openGroups.pop();
    } else {
      const [translated, end] =
        token === "[" ? translateBracket(source, offset) : [translateAtom(token), offset];
      atom = pattern.length;
      pattern += translated;
      offset = end;
    }
  }
  try {
    return new RegExp(pattern, "su");
  } catch (error) {
    // The engine's message quotes our pattern, and ends with the reason.
    throw new SyntaxError((error as Error).message.split(": ").at(-1)!.toLowerCase(), { cause: error });
  }
}

/** What is wrong with a locale's `yesexpr` or `noexpr`, if anything. */
export function findExpressionProblem(source: string): string | undefined {
  if (!source) return "must not be empty";
  if (source.length > LONGEST_EXPRESSION) return `must have at most ${LONGEST_EXPRESSION} characters`;
  try {
    compileExtended(source);
    return undefined;
  } catch (error) {
    return `must be a POSIX extended regular expression (${(error as Error).message})`;
  }
}
