import { errorAt, MAX_WIDTH } from "@loc/core";
import { checkFormatLimits } from "@loc/numeric";

/** One conversion of a format, such as `%=*11#5.2n`. */
export interface Conversion {
  /** Where it begins in the format. */
  readonly offset: number;
  /** `=f` */
  readonly fill: string;
  /** No `^` */
  readonly grouping: boolean;
  /** `+`, `(` or nothing */
  readonly signStyle: string;
  /** No `!` */
  readonly symbol: boolean;
  /** `-` */
  readonly left: boolean;
  readonly width: number;
  /** `#n` */
  readonly leftPrecision: number | undefined;
  /** `.n` */
  readonly rightPrecision: number | undefined;
  /** `i` rather than `n` */
  readonly international: boolean;
}

/** The `sign_posn` that the flag `(` stands for. */
export const IN_PARENTHESES = 0;

const FLAG = /=(.)|[-^+(!]/suy;
const AFTER_FLAGS = /(\d*)(?:#(\d*))?(?:\.(\d*))?L?(.?)/suy;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function parseConversion(format: string, offset: number): [Conversion, end: number] {
  const fail = (problem: string): never => {
    throw errorAt(format, offset, problem);
  };
  let fill = " ";
  let flags = "";
  let end = offset + 1;
  for (let flag = matchAt(FLAG, format, end); flag; flag = matchAt(FLAG, format, end)) {
    const [written, filler] = flag;
    if (filler) fill = filler;
    else flags += written;
    end += written.length;
  }
  const signStyle = flags.replace(/[^+(]/g, "");
  if (signStyle.length > 1) fail("use + or ( only once");

  const [rest, width, left, right, letter] = matchAt(AFTER_FLAGS, format, end)!;
  if (left === "" || right === "") fail(`put digits after ${left === "" ? "#" : "the point"}`);
  if ([width, left, right].some((size) => Number(size) > MAX_WIDTH))
    fail(`a width or precision can be ${MAX_WIDTH} at most`);
  if (letter !== "n" && letter !== "i") fail("end the conversion with n or i, or write %% for %");
  const conversion = {
    offset,
    fill,
    grouping: !flags.includes("^"),
    signStyle,
    symbol: !flags.includes("!"),
    left: flags.includes("-"),
    width: Number(width),
    leftPrecision: left ? Number(left) : undefined,
    rightPrecision: right ? Number(right) : undefined,
    international: letter === "i",
  };
  return [conversion, end + rest.length];
}

/** Splits a format into its conversions and the texts around them, of which there is one more. */
export function parseFormat(format: string): { texts: string[]; conversions: Conversion[] } {
  const texts: string[] = [];
  const conversions: Conversion[] = [];
  let text = "";
  let end = 0;
  let widths = 0;
  checkFormatLimits(format, 0, 0);
  for (let offset = format.indexOf("%"); offset >= 0; offset = format.indexOf("%", end)) {
    text += format.slice(end, offset);
    if (format[offset + 1] === "%") {
      text += "%";
      end = offset + 2;
      continue;
    }
    const [conversion, next] = parseConversion(format, offset);
    texts.push(text);
    const { width, leftPrecision = 0, rightPrecision = 0 } = conversion;
    widths += Math.max(width, leftPrecision + rightPrecision);
    conversions.push(conversion);
    checkFormatLimits(format, conversions.length, widths);
    text = "";
    end = next;
  }
  return { texts: [...texts, text + format.slice(end)], conversions };
}
