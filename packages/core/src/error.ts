/** The `errno` value that the C function would have set. */
export type LocaleErrorCode = "ENOENT" | "EINVAL" | "EILSEQ" | "ERANGE" | "E2BIG";

/** What the fault is and where it lies. The message says so too; these fields are for programs. */
export interface LocaleErrorOptions extends ErrorOptions {
  /** Tells the error from others with its `code`, as `unknown-locale` does. */
  readonly reason?: string;
  /** How a programmer mends it. It ends the message. */
  readonly advice?: string;
  /** The known names that are nearest to an unknown one. */
  readonly suggestions?: readonly string[];
  /** From 0: UTF-16 code units in a string, bytes in binary input. */
  readonly offset?: number;
  readonly file?: string;
  /** From 1. */
  readonly line?: number;
  /** From 1. */
  readonly column?: number;
}

/** What every loc function throws where C would set `errno`. */
export class LocaleError extends Error {
  override readonly name = "LocaleError";
  readonly code: LocaleErrorCode;
  declare readonly reason?: string;
  /** The message without its advice, if it has any, for a program that gives its users other advice. */
  declare readonly problem?: string;
  declare readonly suggestions?: readonly string[];
  declare readonly offset?: number;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: LocaleErrorCode, message: string, options: LocaleErrorOptions = {}) {
    const { cause, advice, ...fields } = options;
    super(advice ? `${message} ${advice}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, fields);
    if (advice) this.problem = message;
  }
}

const LONGEST_QUOTE = 60;

/** Shows a user's value in an error message: quoted if it is text, on one line, and short. */
export function quote(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value);
  const isPrimitive = Object(value) !== value;
  return isPrimitive ? String(value).slice(0, LONGEST_QUOTE) : `a value of type ${typeof value}`;
}

/** The `EINVAL` error for a fault at an offset of a format, or of a text that is being parsed. */
export function errorAt(text: string, offset: number, problem: string): LocaleError {
  return new LocaleError("EINVAL", `At offset ${offset} of ${quote(text)}: ${problem}.`, { offset });
}

/** Throws `EINVAL` unless `value` is a string. `what` names the argument, as in "the format". */
export function expectString(value: unknown, what: string): asserts value is string {
  if (typeof value !== "string")
    throw new LocaleError("EINVAL", `Pass a string as ${what}, not ${quote(value)}.`);
}
