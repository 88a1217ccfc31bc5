/** A text on one line, with no control character that could reach the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

/** A message as one line that begins with the program's name. */
export function oneLine(message: string): string {
  return `loc: ${printable(message.replace(/^error: /, "").trim())}\n`;
}

/** Prints a warning, and lets the command go on. */
export function warn(message: string): void {
  process.stderr.write(oneLine(`warning: ${message}`));
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

let errorStatus = 1;

/** Chooses the exit status of errors. */
export function setErrorStatus(status: number): void {
  errorStatus = status;
}

/** Makes the exit status that of an error, unless the command has set a higher one. */
export function markFailure(): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), errorStatus);
}

/** Prints an error in one line, and marks the failure. */
export function reportError(error: unknown): void {
  process.stderr.write(oneLine(messageOf(error)));
  markFailure();
}
