import { LocaleError, MAX_FILE_SIZE, MAX_FORMAT_LENGTH, quote } from "@loc/core";

const MOST_CONVERSIONS = 65_536;

/** Throws `E2BIG` if a format is too long, or has too many conversions, or would print too many characters. */
export function checkFormatLimits(format: string, conversions: number, printed: number): void {
  if (format.length <= MAX_FORMAT_LENGTH && conversions <= MOST_CONVERSIONS && printed <= MAX_FILE_SIZE)
    return;
  const limits = `${MAX_FORMAT_LENGTH} characters and ${MOST_CONVERSIONS} conversions, and print ${MAX_FILE_SIZE} characters`;
  throw new LocaleError("E2BIG", `The format ${quote(format)} is too large. One may have ${limits}.`);
}
