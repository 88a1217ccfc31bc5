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
  let [fill, flags, end] = [" ", "", offset + 1];
  for (let flag; (flag = matchAt(FLAG, format, end)); end += flag[0].length) {
    if (flag[1]) fill = flag[1];
    else flags += flag[0];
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
  let [text, end, widths] = ["", 0, 0];
  checkFormatLimits(format, 0, 0);
  for (let offset; (offset = format.indexOf("%", end)) >= 0;) {
    text += format.slice(end, offset);
    if (format[offset + 1] === "%") {
      [text, end] = [`${text}%`, offset + 2];
      continue;
    }
    const [conversion, next] = parseConversion(format, offset);
    texts.push(text);
    const { width, leftPrecision = 0, rightPrecision = 0 } = conversion;
    widths += Math.max(width, leftPrecision + rightPrecision);
    checkFormatLimits(format, conversions.push(conversion), widths);
    [text, end] = ["", next];
  }
  return { texts: [...texts, text + format.slice(end)], conversions };
}
