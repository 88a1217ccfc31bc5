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

/** Prints an error in one line, and makes the exit status 1 unless the command has set another. */
export function reportError(error: unknown): void {
  process.stderr.write(oneLine(messageOf(error)));
  process.exitCode ||= 1;
}
