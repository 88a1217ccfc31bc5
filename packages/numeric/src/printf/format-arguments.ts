import { expectString } from "@loc/core";
import { parseFormat } from "./parse-format.ts";

/** One use that a format makes of an argument. */
export interface FormatArgument {
  /** Its position, from 1, or the name in `%(name)s`. */
  readonly name: number | string;
  /** The letter, such as `d`, or `*` for a width or precision. */
  readonly conversion: string;
}

/**
 * The arguments that `sprintf` would read, in the order of the format. A bad format throws as it does there.
 *
 * @example formatArguments("%2$s: %1$'d") // [{ name: 2, conversion: "s" }, { name: 1, conversion: "d" }]
 */
export function formatArguments(format: string): FormatArgument[] {
  expectString(format, "the format");
  return parseFormat(format).flatMap((part) => {
    if (typeof part === "string") return [];
    const { width, precision, argument, member, letter } = part;
    const stars = [width, precision].flatMap((size) =>
      typeof size === "number" ? [] : { name: size.argument + 1, conversion: "*" },
    );
    return [...stars, { name: member ?? argument + 1, conversion: letter }];
  });
}
