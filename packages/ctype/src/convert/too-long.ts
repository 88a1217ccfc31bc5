import { LocaleError, MAX_FILE_SIZE } from "@loc/core";

/** The error for an input whose result the engine cannot hold. */
export function tooLong(length: number, cause?: unknown): LocaleError {
  const message = `An input of length ${length} is too long to convert at once. Convert it in pieces.`;
  return new LocaleError("E2BIG", message, { cause });
}

/** Throws what a conversion threw, as `E2BIG` if its size was the cause. Engines have their own limits and errors. */
export function rethrow(error: unknown, length: number): never {
  throw error instanceof RangeError || length > MAX_FILE_SIZE ? tooLong(length, error) : error;
}
