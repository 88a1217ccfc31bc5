import { LocaleError, type LocaleErrorCode } from "@loc/core";
import type { Details, Problem, SourceText } from "./parse/source-text.ts";

/** What `compileLocale` throws for a bad source. Its `code`, `reason` and place are those of the first error. */
export interface CompileError extends LocaleError {
  /** Every error, up to 100. The message has a line for each. */
  readonly errors: readonly LocaleError[];
}

const MOST_ERRORS = 100;
const MOST_WARNINGS = 100;

/** The errors and warnings of one compilation. */
export class Problems {
  readonly errors: LocaleError[] = [];
  readonly warnings: Problem[] = [];

  /** Notes a warning. */
  warn(source: SourceText, offset: number, message: string): void {
    const { length } = this.warnings;
    if (length > MOST_WARNINGS) return;
    const text = length < MOST_WARNINGS ? message : "there are more warnings from here on.";
    this.warnings.push(source.problem(offset, text));
  }

  /** Runs a step that finds one section's errors in several passes, and then puts them in the order of their lines. */
  inOrder<T>({ source, offset }: { source: SourceText; offset: number }, step: () => T): T {
    const first = this.errors.length;
    const result = step();
    if (first === this.errors.length) return result;
    // What is missing from a section is reported at its name, but comes last.
    const { line: heading } = source.problem(offset, "");
    const rank = ({ line = heading }: LocaleError): number => (line === heading ? Number.MAX_VALUE : line);
    this.errors.push(...this.errors.splice(first).sort((a, b) => rank(a) - rank(b)));
    return result;
  }

  /** Notes an error, and lets the caller go on. */
  error(
    source: SourceText,
    offset: number,
    message: string,
    code?: LocaleErrorCode,
    details?: Details,
  ): void {
    this.attempt(() => source.fail(offset, message, code, details));
  }

  /** Like `attempt`, for a step that gives nothing. True if it had no error. */
  succeeds(step: () => unknown): boolean {
    const finished = this.attempt(() => {
      step();
      return true;
    });
    return finished ?? false;
  }

  /**
   * Runs one step, such as reading a line. If that throws a `LocaleError`, notes it and gives `undefined`. After
   * 100 errors, or one of `E2BIG`, it ends the whole compilation.
   */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof LocaleError) || "errors" in error) throw error;
      // A file that several categories copy is faulty in each.
      if (!this.errors.some(({ message }) => message === error.message)) this.errors.push(error);
      if (this.errors.length >= MOST_ERRORS || error.code === "E2BIG") this.throwErrors();
      return undefined;
    }
  }

  /** Throws the errors as one, if there are any. */
  throwErrors(): void {
    const { errors } = this;
    if (!errors[0]) return;
    const { code, reason, file, line, column, cause } = errors[0];
    const message = errors.map((error) => error.message).join("\n");
    throw Object.assign(new LocaleError(code, message, { reason, file, line, column, cause }), { errors });
  }
}
