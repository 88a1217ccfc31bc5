import { errorAt, MAX_WIDTH, quote } from "@loc/core";
import { checkFormatLimits } from "../limits.ts";

/** A width or precision that comes from an argument: `*` or `*2$`. */
export interface Star {
  readonly argument: number;
}

/** One conversion of a format, such as `%'10.2f`. */
export interface Conversion {
  /** Where it begins in the format. */
  readonly offset: number;
  /** The index of its argument. */
  readonly argument: number;
  /** The name in `%(name)s`: the member of that argument which is printed. */
  readonly member: string | undefined;
  readonly flags: Flags;
  readonly width: number | Star;
  /** -1 if there is none. */
  readonly precision: number | Star;
  /** The length modifier, such as `hh` or `l`. */
  readonly length: string;
  readonly letter: string;
}

/** The flags of a conversion. */
export interface Flags {
  /** `'` */
  readonly group: boolean;
  /** `-` */
  readonly left: boolean;
  /** `+`, a space or nothing: what stands for the sign of a number that is not negative. */
  readonly plus: string;
  /** `0` */
  readonly zero: boolean;
  /** `#` */
  readonly alternate: boolean;
}

const CONVERSION =
  /%(?:([1-9]\d*)\$|\(([^)]*)\))?([-+ 0#'I]*)(\*(?:[1-9]\d*\$)?|\d*)(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLqjzZt]?)(.?)/gsu;

function readFlags(flags: string): Flags {
  const has = (flag: string): boolean => flags.includes(flag);
  const plus = has("+") ? "+" : has(" ") ? " " : "";
  return { group: has("'"), left: has("-"), plus, zero: has("0"), alternate: has("#") };
}

/** Splits a format into plain text and conversions. */
export function parseFormat(format: string): (string | Conversion)[] {
  const parts: (string | Conversion)[] = [];
  let [end, next, count] = [0, 0, 0];
  let style: string | undefined;
  checkFormatLimits(format, 0, 0);
  for (const match of format.matchAll(CONVERSION)) {
    const [text, position, member, flags = "", width = "", precision, length = "", letter = ""] = match;
    const offset = match.index;
    checkFormatLimits(format, ++count, 0);
    const fail = (problem: string): never => {
      throw errorAt(format, offset, problem);
    };
    const takeArgument = (number = "", name?: string): number => {
      const own = name !== undefined ? "named" : number ? "numbered" : "plain";
      if ((style ??= own) !== own) {
        const isNamed = style === "named" || own === "named";
        fail(
          isNamed
            ? "name all arguments, as in %(count)d, or none"
            : "number all arguments, as in %1$s, or none",
        );
      }
      return number ? Number(number) - 1 : name === undefined ? next++ : 0;
    };
    const readSize = (size: string): number | Star => {
      if (size.startsWith("*")) return { argument: takeArgument(size.slice(1, -1)) };
      return Number(size) > MAX_WIDTH
        ? fail(`a width or precision can be ${MAX_WIDTH} at most`)
        : Number(size);
    };

    if (offset > end) parts.push(format.slice(end, offset));
    end = offset + text.length;
    if (letter === "%") parts.push("%");
    else if (!/[diuoxXfFeEgGsc]/.test(letter))
      fail(`end ${quote(text)} with one of diuoxXfFeEgGsc, or write %% for %`);
    else {
      const sizes = { width: readSize(width), precision: precision === undefined ? -1 : readSize(precision) };
      parts.push({
        offset,
        flags: readFlags(flags),
        ...sizes,
        length,
        letter,
        argument: takeArgument(position, member),
        member,
      });
    }
  }
  if (end < format.length) parts.push(format.slice(end));
  return parts;
}
