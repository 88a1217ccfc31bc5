import { quote } from "@loc/core";
import { sprintf } from "@loc/numeric";
import { encodePieces, type Piece, writeBytes } from "../output.ts";
import { warn } from "../report.ts";
import { convertArgument } from "./convert-argument.ts";
import { unescape } from "./escapes.ts";
import { readArgument } from "./read-argument.ts";

/** A conversion, or the text between two. A backslash takes the character after it, even a `%`. */
const PART = /%(?:\d+\$)?[-+ 0#'I]*(?:\*|\d*)(?:\.(?:\*|\d*))?[hlLjzt]*.?|(?:[^%\\]+|\\.?)+/gsu;

/** Gives the next argument, or the one at a position. */
type Take = (position?: number) => string;

function convert(conversion: string, take: Take): string {
  const [, position, sizes = "", letter = ""] = /^%(?:(\d+)\$)?(.*?)[hlLjzt]*(.?)$/su.exec(conversion)!;
  if (conversion === "%%") return "%";
  if (!/[diouxXfFeEgGsc]/.test(letter)) {
    throw new Error(
      `${quote(conversion)} is no conversion. End it with one of diouxXfFeEgGscb, or write %% for %.`,
    );
  }
  const stars = Array.from(sizes.matchAll(/\*/g), () => Number(convertArgument(take(), "d")));
  const argument = take(position ? Number(position) : undefined);
  if (letter === "s") return sprintf(`%${sizes}s`, ...stars, argument);
  if (letter !== "c") return sprintf(`%${sizes}l${letter}`, ...stars, convertArgument(argument, letter));
  const [character = "\0"] = argument;
  return sprintf(`%${sizes}s`, ...stars, character);
}

/** Prints the format once. False if an escape ends all output. */
function printOnce(parts: readonly string[], take: Take, output: Piece[]): boolean {
  for (const part of parts) {
    if (part.startsWith("%") && part !== "%b") {
      output.push(convert(part, take));
      continue;
    }
    const { pieces, stop, error } = part === "%b" ? unescape(take(), "argument") : unescape(part, "format");
    for (const piece of pieces) output.push(piece);
    if (error) throw error;
    if (stop) return false;
  }
  return true;
}

/** The format is used again while arguments remain, and a missing one is empty. */
function printAll(format: string, args: readonly string[], output: Piece[]): void {
  const parts = format.match(PART) ?? [];
  for (let first = 0, used = 0; ; first += used, used = 0) {
    const take: Take = (position = used + 1) => {
      used = Math.max(used, position);
      return args[first + position - 1] ?? "";
    };
    if (!printOnce(parts, take, output)) return;
    if (!used && args.length) warn(`the format has no conversion for ${quote(args[0])}.`);
    if (!used || first + used >= args.length) return;
  }
}

/** Does what the `printf` command does. What comes before an error is printed. */
export async function runPrintf(format: string, args: readonly string[]): Promise<void> {
  const output: Piece[] = [];
  try {
    printAll(await readArgument(format), await Promise.all(args.map(readArgument)), output);
  } finally {
    await writeBytes(await encodePieces(output));
  }
}
