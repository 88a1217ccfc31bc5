import { quote } from "@loc/core";
import { sprintf } from "@loc/numeric";
import type { Piece } from "../output.ts";
import { warn } from "../report.ts";
import { convertArgument } from "./convert-argument.ts";
import { unescape } from "./escapes.ts";

const CONVERSION = /(%(?:\d+\$)?[-+ 0#'I]*(?:\*|\d*)(?:\.(?:\*|\d*))?[hlLjzt]*.?)/su;

/** Prints one conversion, taking its arguments through `take`. */
function convert(conversion: string, take: (position?: number) => string): string {
  const [, position, sizes = "", letter = ""] = /^%(?:(\d+)\$)?(.*?)[hlLjzt]*(.?)$/su.exec(conversion)!;
  if (conversion === "%%") return "%";
  if (!/[diouxXfFeEgGsc]/.test(letter)) {
    throw new Error(
      `${quote(conversion)} is no conversion. End it with one of diouxXfFeEgGscb, or write %% for %.`,
    );
  }
  const stars = Array.from(sizes.matchAll(/\*/g), () => Number(convertArgument(take(), "d")));
  return sprintf(
    `%${sizes}l${letter}`,
    ...stars,
    convertArgument(take(position ? Number(position) : undefined), letter),
  );
}

/** What the `printf` command prints: the format is used again while arguments remain, and a missing one is empty. */
export function runPrintf(format: string, args: readonly string[]): Piece[] {
  const output: Piece[] = [];
  const parts = format.split(CONVERSION);
  for (let first = 0, used = 0; ; first += used, used = 0) {
    const take = (position = used + 1): string => {
      used = Math.max(used, position);
      return args[first + position - 1] ?? "";
    };
    for (const [i, part] of parts.entries()) {
      if (i % 2 && part !== "%b") {
        output.push(convert(part, take));
        continue;
      }
      const { pieces, stop } = i % 2 ? unescape(take(), "argument") : unescape(part, "format");
      output.push(...pieces);
      if (stop) return output;
    }
    if (!used && args.length) warn(`the format has no conversion for ${quote(args[0])}.`);
    if (!used || first + used >= args.length) return output;
  }
}
