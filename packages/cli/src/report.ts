import { withAdvice } from "./advice.ts";
import { STRAY_BYTE, valueOfStray } from "./stray-bytes.ts";

/** A text on one line, with no control character that could reach the terminal, and stray bytes as `\xe9`. */
export function printable(text: string): string {
  const parts = text.replace(/\p{Cc}+/gu, " ").split(STRAY_BYTE);
  return parts.map((part, i) => (i % 2 ? `\\x${valueOfStray(part).toString(16)}` : part)).join("");
}

/** Writes to standard error. If that fails, the command goes on, since its output matters more. */
export function writeError(message: string | Uint8Array): void {
  if (!process.stderr.listeners("error").includes(ignore)) process.stderr.on("error", ignore);
  process.stderr.write(message);
}

function ignore(): void {}

/** A message as one line that begins with the program's name. */
export function oneLine(message: string): string {
  return `loc: ${printable(message.replace(/^error: /, "").trim())}\n`;
}

/** Prints a warning, and lets the command go on. */
export function warn(message: string): void {
  writeError(oneLine(`warning: ${message}`));
}

/** The message of anything thrown, in the command line's terms. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? withAdvice(error) : String(error);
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

/** Whether the exit status will be other than 0. */
export function hasFailed(): boolean {
  return Boolean(process.exitCode);
}

/** Prints an error in one line, and marks the failure. */
export function reportError(error: unknown): void {
  writeError(oneLine(messageOf(error)));
  markFailure();
}
