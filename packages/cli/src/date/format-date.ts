import { MAX_WIDTH, memoize, quote } from "@loc/core";
import { localtime, strftime, type Tm } from "@loc/time";
import { encodeOutput } from "../output.ts";
import { type DateNumber, numberOf, padNumber, YEAR_LETTERS } from "./numbers.ts";

// After flags, a second % begins a conversion of its own.
const PIECE = /[^%]+|%%|%([-_0+^#]*)(\d*)([EO]?)(:*z|[^%]?)/gu;
const OFFSETS = ["z", ":z", "::z", ":::z"];
/** The conversions that take each modifier. */
const TAKES: Readonly<Record<string, readonly string[]>> = {
  "": [..."aAbBcCdDeFgGhHIjklmMnNpPqrRsStTuUVwWxXyYZ", ...OFFSETS],
  E: [..."cCnpPqrRstTuxXyYZ", ...OFFSETS],
  O: [..."bBCdegGhHIjklmMnNpPqrRsStTuUVwWyZ", ...OFFSETS],
};
const SHORTHANDS: Readonly<Record<string, string>> = { D: "%m/%d/%y", F: "%Y-%m-%d" };
const BILLION = 1_000_000_000n;
/** The widths of a format, added up. */
const MOST_WIDTHS = 2 ** 24;

interface Directive {
  readonly text: string;
  readonly flags: string;
  readonly pad: string;
  /** -1 for none. */
  readonly width: number;
  readonly modifier: string;
  readonly letter: string;
}

/** Splits a format into its texts and its conversions. */
const piecesOf = memoize((format): (string | Directive)[] => {
  let widths = 0;
  return Array.from(format.matchAll(PIECE), ([text, flags, digits, modifier = "", letter = ""]) => {
    if (flags === undefined) return text === "%%" ? "%" : text;
    const width = digits ? Number(digits) : -1;
    widths += width;
    if (width > MAX_WIDTH || widths > MOST_WIDTHS)
      throw new Error(
        `${quote(text)} is too wide. Use a width up to ${MAX_WIDTH}, and ${MOST_WIDTHS} in all.`,
      );
    return { text, flags, pad: flags.replace(/[#^]/g, "").slice(-1), width, modifier, letter };
  });
});

const byteLength = async (text: string): Promise<number> => (await encodeOutput(text)).length;

async function padText(text: string, { pad, width }: Directive): Promise<string> {
  if (pad === "-" || width < 0) return text;
  const filler = pad === "0" || pad === "+" ? "0" : " ";
  return filler.repeat(Math.max(0, width - (await byteLength(text)))) + text;
}

/** date changes case byte by byte, so a letter of several bytes keeps its own. */
async function recaseBytes(plain: string, recased: string): Promise<string> {
  if (plain === recased) return plain;
  let text = "";
  for (const [i, character] of plain.split("").entries()) {
    const isBytewise = character === recased[i] || (await byteLength(character + recased[i])) === 2;
    text += isBytewise ? recased[i] : character;
  }
  return text;
}

/** In the C locale only ASCII has case, and `i` and `I` are a pair even in a Turkish name. */
function recaseAscii(plain: string, recased: string): string {
  return plain.replace(/[a-z]/gi, (letter, i: number) => {
    if (letter === recased[i]) return letter;
    return letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  });
}

/** Whether a modifier asks for the locale's own era or digits, which date leaves to the C library. */
function isLocalNumber({ modifier, letter }: Directive, { sign }: DateNumber): boolean {
  if (modifier === "E") return "CyY".includes(letter);
  // Own digits have no minus sign, and the library has none for `%s`, `%q` and `%:z`.
  return modifier === "O" && sign !== "-" && !/[:qs]/.test(letter);
}

/** How times are printed. */
export interface DateStyle {
  readonly format: string;
  readonly timeZone: string | undefined;
  /** Whether the user's `LC_CTYPE` is C, whatever the current one is. */
  readonly asciiCase: boolean;
}

/**
 * GNU date has a `strftime` of its own, which asks the C library only for what depends on the locale. It adds `%q`
 * and the flag `+`, gives years four digits, counts widths in bytes, and drops them after the flag `-`.
 */
class DatePrinter {
  readonly #tm: Tm;
  readonly #print: (format: string) => string;
  readonly #recase: typeof recaseBytes | typeof recaseAscii;

  constructor(epochNanoseconds: bigint, { timeZone, asciiCase }: DateStyle) {
    this.#recase = asciiCase ? recaseAscii : recaseBytes;
    const rest = ((epochNanoseconds % BILLION) + BILLION) % BILLION;
    const time = Number((epochNanoseconds - rest) / 1_000_000n);
    this.#tm = { ...localtime(time, timeZone), tm_nsec: Number(rest) };
    this.#print = (format) => strftime(format, time, { timeZone });
  }

  /** `%D` and `%F` hand their flag on to their year, and `%F` its width too. */
  async format(format: string, year?: Pick<Directive, "pad" | "width">): Promise<string> {
    let result = "";
    for (const piece of piecesOf(format)) {
      if (typeof piece === "string") result += piece;
      else
        result += await this.#convert(
          year && YEAR_LETTERS.includes(piece.letter) ? { ...piece, ...year } : piece,
        );
    }
    return result;
  }

  /** An unknown conversion is printed as it stands, though its width and case still count. */
  async #unknown(directive: Directive): Promise<string> {
    const { text, flags, letter } = directive;
    const isUpper = flags.includes("^") || (flags.includes("#") && (letter === "b" || letter === "h"));
    return padText(isUpper ? await this.#recase(text, text.toUpperCase()) : text, directive);
  }

  #fraction({ text, pad, width }: Directive): string {
    // date takes %-N for the resolution of the clock.
    if (text === "%-N") return strftime("%N", this.#tm);
    return strftime(`%${pad.replace("+", "")}${width > 0 ? width : ""}N`, this.#tm);
  }

  async #convert(directive: Directive): Promise<string> {
    const { flags, pad, width, modifier, letter } = directive;
    if (!TAKES[modifier]!.includes(letter)) return this.#unknown(directive);
    if (letter === "N") return this.#fraction(directive);

    const shorthand = SHORTHANDS[letter];
    if (shorthand) {
      const year = { pad, width: letter === "F" ? Math.max(0, width - "-mm-dd".length) : -1 };
      const isUsual = letter === "F" && !pad && width < 0;
      return padText(await this.format(shorthand, isUsual ? { pad: "+", width: 4 } : year), directive);
    }

    const number = numberOf(letter, this.#tm, this.#print);
    if (number && !isLocalNumber(directive, number)) return padNumber(number, letter, pad, width);

    const conversion = modifier + letter;
    const recased = this.#print(`%${flags.replace(/[^#^]/g, "")}${conversion}`);
    const plain = this.#print(`%${conversion.replace("P", "p")}`);
    return padText(await this.#recase(plain, recased), directive);
  }
}

/** Prints a time in the current locale, as GNU date does. */
export function formatDate(epochNanoseconds: bigint, style: DateStyle): Promise<string> {
  return new DatePrinter(epochNanoseconds, style).format(style.format);
}
