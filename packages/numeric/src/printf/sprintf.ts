import {
  currentLocale,
  errorAt,
  expectString,
  type LocaleLike,
  MAX_WIDTH,
  memoize,
  quote,
  warnOfSpareLocale,
} from "@loc/core";
import { checkFormatLimits } from "../limits.ts";
import { numberStyle } from "../number-style.ts";
import type { Field, Printer } from "./field.ts";
import { type Conversion, parseFormat, type Star } from "./parse-format.ts";
import { printFloat } from "./print-float.ts";
import { printInteger } from "./print-integer.ts";
import { printCharacter, printString } from "./print-text.ts";

/** The letters of each kind of conversion, how it prints, and what it takes. */
const KINDS: readonly (readonly [letters: string, print: Printer, takes: string])[] = [
  ["fFeEgG", printFloat, "a number, a bigint or a decimal string"],
  ["s", printString, "text"],
  ["di", printInteger, "an integer (%.0f rounds)"],
  ["uoxX", printInteger, "an integer of -2**63 or more"],
  ["c", printCharacter, "one character or its code point"],
];

type Step = (args: readonly unknown[], locale: LocaleLike) => string;

function compileConversion(format: string, conversion: Conversion): Step {
  const { offset, argument, member, flags, width, precision, length, letter } = conversion;
  const [, print, takes] = KINDS.find(([letters]) => letters.includes(letter))!;
  const refuse = (args: readonly unknown[], index: number, wanted: string): never => {
    const problem = index < args.length ? `must be ${wanted}, not ${quote(args[index])}` : "is missing";
    throw errorAt(format, offset, `argument ${index + 1} ${problem}`);
  };
  const sizeOf = (size: number | Star, args: readonly unknown[]): number => {
    if (typeof size === "number") return size;
    const value = args[size.argument] as number;
    const fits = Number.isInteger(value) && Math.abs(value) <= MAX_WIDTH;
    return fits ? value : refuse(args, size.argument, `an integer of at most ${MAX_WIDTH}`);
  };
  const printMember = (holder: unknown, name: string, field: Field, locale: LocaleLike): string => {
    if (typeof holder !== "object" || !holder) refuse([holder], 0, `an object that has ${quote(name)}`);
    if (!Object.hasOwn(holder as object, name))
      throw errorAt(format, offset, `the member ${quote(name)} is missing`);
    const value = (holder as Record<string, unknown>)[name];
    const text = print(value, field, numberStyle(locale, flags.group));
    if (text !== undefined) return text;
    throw errorAt(format, offset, `the member ${quote(name)} must be ${takes}, not ${quote(value)}`);
  };
  return (args, locale) => {
    const signedWidth = sizeOf(width, args);
    const field: Field = {
      flags: signedWidth < 0 ? { ...flags, left: true } : flags,
      width: Math.abs(signedWidth),
      precision: sizeOf(precision, args),
      length,
      letter,
    };
    if (member !== undefined) return printMember(args[0], member, field, locale);
    return print(args[argument], field, numberStyle(locale, flags.group)) ?? refuse(args, argument, takes);
  };
}

function joinSteps(format: string, steps: readonly (string | Step)[]): Step {
  const [first] = steps;
  if (steps.length === 1 && typeof first === "function") return first;
  return (args, locale) => {
    let text = "";
    for (const step of steps) {
      const piece = typeof step === "string" ? step : step(args, locale);
      checkFormatLimits(format, 0, text.length + piece.length);
      text += piece;
    }
    return text;
  };
}

interface CompiledFormat {
  readonly print: Step;
  /** Arguments past this many are spare. */
  readonly argumentCount: number;
}

function lastArgumentOf({ argument, width, precision }: Conversion): number {
  const stars = [width, precision].filter((size) => typeof size !== "number");
  return Math.max(argument, ...stars.map((star) => star.argument));
}

const compile = /* @__PURE__ */ memoize((format): CompiledFormat => {
  const parts = parseFormat(format);
  const conversions = parts.filter((part) => typeof part !== "string");
  const steps = parts.map((part) => (typeof part === "string" ? part : compileConversion(format, part)));
  return {
    print: joinSteps(format, steps),
    argumentCount: conversions.reduce((count, part) => Math.max(count, lastArgumentOf(part) + 1), 0),
  };
});

function run(locale: LocaleLike, format: string, args: readonly unknown[]): string {
  expectString(format, "the format");
  const { print, argumentCount } = compile(format);
  if (args.length > argumentCount) warnOfSpareLocale("sprintf", args, argumentCount);
  const text = print(args, locale);
  checkFormatLimits(format, 0, text.length);
  return text;
}

/**
 * C's `sprintf` in the current locale, with the conversions `d i u o x X f F e E g G s c %`. A bad format, or an
 * argument that is missing or of the wrong kind, throws `EINVAL` with the offset. As in Python, `%(name)s` reads an
 * own member of the first argument.
 *
 * @example sprintf("%2$s: %1$'.2f", 1234.5, "Summe") // "Summe: 1.234,50" in de_DE
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/functions/fprintf.html
 */
export function sprintf(format: string, ...args: unknown[]): string {
  return run(currentLocale(), format, args);
}

/** {@link sprintf} in a given locale. */
export function sprintf_l(locale: LocaleLike, format: string, ...args: unknown[]): string {
  return run(locale, format, args);
}
