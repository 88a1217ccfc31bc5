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

const POSITION = "[1-9]\\d*";
const SIZE = `\\*(?:${POSITION}\\$)?|\\d*`;
const CONVERSION = /* @__PURE__ */ new RegExp(
  `%(?:(?<position>${POSITION})\\$|\\((?<member>[^)]*)\\))?(?<flags>[-+ 0#'I]*)` +
    `(?<width>${SIZE})(?:\\.(?<precision>${SIZE}))?(?<length>hh|ll|[hlLqjzZt]?)(?<letter>.?)`,
  "gsu",
);
const LETTERS = "diuoxXfFeEgGsc";

/** How a format picks its arguments: `%s`, `%1$s` or `%(name)s`. It keeps to one way. */
type Picking = "in turn" | "by number" | "by name";

function readFlags(flags: string): Flags {
  const has = (flag: string): boolean => flags.includes(flag);
  const plus = ["+", " "].find(has) ?? "";
  return { group: has("'"), left: has("-"), plus, zero: has("0"), alternate: has("#") };
}

/** Reads one format's conversions in turn, and keeps track of the arguments that they take. */
class ConversionReader {
  readonly #format: string;
  #offset = 0;
  #picking: Picking | undefined;
  #nextArgument = 0;

  constructor(format: string) {
    this.#format = format;
  }

  read(match: RegExpExecArray): Conversion {
    const { position, member, flags = "", width = "", precision, length = "", letter = "" } = match.groups!;
    this.#offset = match.index;
    if (!letter || !LETTERS.includes(letter))
      this.#fail(`end ${quote(match[0])} with one of ${LETTERS}, or write %% for %`);
    // In this order, since a * takes its argument before the value does.
    return {
      offset: match.index,
      flags: readFlags(flags),
      width: this.#readSize(width),
      precision: precision === undefined ? -1 : this.#readSize(precision),
      argument: this.#takeArgument(position, member),
      member,
      length,
      letter,
    };
  }

  #readSize(size: string): number | Star {
    if (size.startsWith("*")) return { argument: this.#takeArgument(size.slice(1, -1)) };
    if (Number(size) > MAX_WIDTH) this.#fail(`a width or precision can be ${MAX_WIDTH} at most`);
    return Number(size);
  }

  #takeArgument(position?: string, member?: string): number {
    if (member !== undefined) {
      this.#keepTo("by name");
      return 0;
    }
    this.#keepTo(position ? "by number" : "in turn");
    return position ? Number(position) - 1 : this.#nextArgument++;
  }

  #keepTo(picking: Picking): void {
    this.#picking ??= picking;
    if (picking === this.#picking) return;
    const isNamed = picking === "by name" || this.#picking === "by name";
    this.#fail(
      isNamed ? "name all arguments, as in %(count)d, or none" : "number all arguments, as in %1$s, or none",
    );
  }

  #fail(problem: string): never {
    throw errorAt(this.#format, this.#offset, problem);
  }
}

/** Splits a format into plain text and conversions. */
export function parseFormat(format: string): (string | Conversion)[] {
  checkFormatLimits(format, 0, 0);
  const reader = new ConversionReader(format);
  const parts: (string | Conversion)[] = [];
  let end = 0;
  let count = 0;
  for (const match of format.matchAll(CONVERSION)) {
    checkFormatLimits(format, ++count, 0);
    if (match.index > end) parts.push(format.slice(end, match.index));
    parts.push(match.groups!.letter === "%" ? "%" : reader.read(match));
    end = match.index + match[0].length;
  }
  if (end < format.length) parts.push(format.slice(end));
  return parts;
}
