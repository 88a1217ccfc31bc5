import { LocaleError, MAX_DEPTH, MAX_FORMAT_LENGTH, MAX_WIDTH, quote } from "@loc/core";
import type { Conventions } from "./conventions.ts";

/** One `%` conversion of a format. */
export interface Directive {
  /** All of it, as it was written. */
  readonly text: string;
  /** The flag `^`. */
  readonly upperCase: boolean;
  /** The flag `#`, which `%P` implies. */
  readonly swapsCase: boolean;
  /** The last of the flags `_`, `-` and `0`, or nothing. */
  readonly pad: string;
  readonly width: number;
  /** `E`, `O` or nothing. */
  readonly modifier: string;
  /** The conversion: one character, `z` after colons, or nothing at the end of the format. */
  readonly letter: string;
}

/** The conversions that take each modifier. On some it has no effect; on the others it is a mistake. */
const TAKES: Readonly<Record<string, string>> = {
  E: "cCnpPrRstTuxXyYzZ%",
  O: "bBCdegGhHIjklmMnNpPrRsStTuUVwWyzZ%",
};

/** Whether a conversion may have a modifier. */
export function takesModifier(letter: string, modifier: string): boolean {
  return TAKES[modifier]?.includes(letter.slice(-1)) ?? true;
}

const PIECE = /[^%]+|%([-_0^#]*)(\d*)([EO]?)(:{1,3}z|.?)/gsu;
/** Bounds what a format can expand to: a conversion costs its width or the locale's longest text, at least `LEAST_COST`. */
const MOST_COST = 2 ** 24;
const LEAST_COST = 256;

function toDirective([text = "", flags = "", digits, modifier = "", letter = ""]: string[]): Directive {
  const pad = flags.replace(/[#^]/g, "").slice(-1);
  const upperCase = flags.includes("^");
  const swapsCase = flags.includes("#") || letter === "P";
  return { text, upperCase, swapsCase, pad, width: Number(digits), modifier, letter };
}

/** Splits a format, and the locale's formats within it, and keeps watch over their nesting and size. */
export class FormatReader {
  readonly #open: string[] = [];
  readonly #leastCost: number;
  #cost = 0;

  constructor({ longest }: Conventions) {
    this.#leastCost = Math.max(longest, LEAST_COST);
  }

  /** Converts each text and each conversion of a format, given the character after it. It may read another. */
  read<T>(format: string, convert: (piece: string | Directive, next?: string) => T): T[] {
    const open = this.#open;
    // The outermost format is the user's, which may well be the same as one of the locale's.
    if (open.includes(format, 1) || open.length > MAX_DEPTH) {
      const message = `The locale's time format ${quote(format)} refers to itself. Mend its LC_TIME.`;
      throw new LocaleError("EINVAL", message);
    }
    if (format.length > MAX_FORMAT_LENGTH)
      throw new LocaleError(
        "E2BIG",
        `The time format ${quote(format)} is over ${MAX_FORMAT_LENGTH} characters.`,
      );
    open.push(format);
    const results = Array.from(format.matchAll(PIECE), (match) => {
      const piece = match[0][0] === "%" ? toDirective(match) : match[0];
      const width = Number(match[2] ?? 0);
      if (typeof piece !== "string") this.#cost += Math.max(width, this.#leastCost);
      else if (open.length > 1) this.#cost += piece.length;
      if (width > MAX_WIDTH || this.#cost > MOST_COST) {
        const advice = width > MAX_WIDTH ? `Use a width up to ${MAX_WIDTH}` : "Use fewer conversions";
        const message = `The time format ${quote(format)} asks for too much text at offset ${match.index}. ${advice}.`;
        throw new LocaleError("EINVAL", message, { offset: match.index });
      }
      return convert(piece, format[match.index + match[0].length]);
    });
    open.pop();
    return results;
  }
}
