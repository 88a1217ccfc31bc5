import { MAX_DEPTH, quote } from "@loc/core";

/** A C expression in `n`, over `unsigned long`. */
export type Expression = (n: bigint) => bigint;

type Operator = (left: Expression, right: Expression) => Expression;

const MAX_TOKENS = 2000;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const truth = (condition: unknown): bigint => (condition ? 1n : 0n);

/** The binary operators, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a, b) => (n) => truth(a(n) || b(n)) },
  { "&&": (a, b) => (n) => truth(a(n) && b(n)) },
  { "==": (a, b) => (n) => truth(a(n) === b(n)), "!=": (a, b) => (n) => truth(a(n) !== b(n)) },
  {
    "<": (a, b) => (n) => truth(a(n) < b(n)),
    ">": (a, b) => (n) => truth(a(n) > b(n)),
    "<=": (a, b) => (n) => truth(a(n) <= b(n)),
    ">=": (a, b) => (n) => truth(a(n) >= b(n)),
  },
  { "+": (a, b) => (n) => wrap(a(n) + b(n)), "-": (a, b) => (n) => wrap(a(n) - b(n)) },
  {
    "*": (a, b) => (n) => wrap(a(n) * b(n)),
    "/": (a, b) => (n) => a(n) / b(n),
    "%": (a, b) => (n) => a(n) % b(n),
  },
];

/**
 * Parses the part of C that plural rules use. The result throws a `RangeError` on a division by zero.
 *
 * @param fail Throws the error, given what is wrong, as in "is too long".
 */
export function parseExpression(source: string, fail: (problem: string) => never): Expression {
  const tokens: string[] = [];
  for (const [token] of source.matchAll(/\d{1,100}|[=!<>]=|&&|\|\||[^ \t]/g)) {
    if (tokens.push(token) > MAX_TOKENS) fail("is too long");
  }
  let position = 0;

  function take(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  const expected = (what: string): never =>
    fail(
      `needs ${what} ${position < tokens.length ? `in place of ${quote(tokens[position])}` : "at its end"}`,
    );

  function operand(depth: number): Expression {
    if (depth > MAX_DEPTH) fail(`is nested more than ${MAX_DEPTH} deep`);
    if (take("n")) return (n) => n;
    if (take("!")) {
      const inner = operand(depth + 1);
      return (n) => truth(!inner(n));
    }
    if (take("(")) {
      const inner = conditional(depth + 1);
      return take(")") ? inner : expected('")"');
    }
    if (!/^\d/.test(tokens[position] ?? "")) expected("n or a number");
    const value = wrap(BigInt(tokens[position++]!));
    return () => value;
  }

  function binary(level: number, depth: number): Expression {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    let left = binary(level + 1, depth);
    while (Object.hasOwn(operators, tokens[position] ?? "")) {
      left = operators[tokens[position++]!]!(left, binary(level + 1, depth));
    }
    return left;
  }

  function conditional(depth: number): Expression {
    const condition = binary(0, depth);
    if (!take("?")) return condition;
    const then = conditional(depth + 1);
    const otherwise = take(":") ? conditional(depth + 1) : expected('":"');
    return (n) => (condition(n) ? then(n) : otherwise(n));
  }

  const expression = conditional(0);
  return position < tokens.length ? expected("an operator") : expression;
}
