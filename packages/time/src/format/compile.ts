import { type Conventions, formatOf } from "../conventions.ts";
import { type Directive, FormatReader, takesModifier } from "../directive.ts";
import { dayKey, type Era } from "../era.ts";
import { C_TIME } from "../keywords.ts";
import { toLower, toUpper } from "../letter-case.ts";
import type { Moment } from "../instant.ts";
import { type NumberConversion, NUMBERS } from "./numbers.ts";
import { colonOffset, fraction, padNumber, padText } from "./padding.ts";
import { type Grain, type Part, type Printer, printParts } from "./part.ts";

const CHARACTERS: Readonly<Record<string, string>> = { n: "\n", t: "\t", "%": "%" };

function fixedPart(print: () => string): Part {
  return { print, grain: "none" };
}

/** Turns one format into parts for one locale. */
export class Compiler {
  readonly #locale: Conventions;
  readonly #dotted: boolean;
  readonly #reader: FormatReader;

  /** `dotted` is for a locale in which the capital of `i` is `İ`. */
  constructor(locale: Conventions, dotted: boolean) {
    this.#locale = locale;
    this.#reader = new FormatReader(locale);
    this.#dotted = dotted;
  }

  /** `yearPad` is the flag of an enclosing `%EY`, which holds for the `%Ey` within it. */
  compile(format: string, yearPad = ""): Part[] {
    return this.#reader
      .read(format, (piece) =>
        typeof piece === "string" ? fixedPart(() => piece) : this.#convert(piece, yearPad),
      )
      .flat();
  }

  /** Gives a text the directive's case and width. `swapped` is the case that the flag `#` asks for. */
  #finish(text: string, directive: Directive, swapped?: typeof toUpper): string {
    const recase = (directive.swapsCase && swapped) || (directive.upperCase && toUpper);
    return padText(recase ? recase(text, this.#dotted) : text, directive);
  }

  /** Prints a number, in the locale's own digits if the directive asks for them. */
  #number(value: number, directive: Directive, digits: number, usualPad?: string): string {
    const own = directive.modifier === "O" && this.#locale.alt_digits[value];
    return own ? this.#finish(own, directive) : padNumber(value, directive, digits, usualPad);
  }

  #namePart(directive: Directive): Part | undefined {
    const { letter, modifier } = directive;
    const { abday, day, abmon, mon, ab_alt_mon, alt_mon, am_pm } = this.#locale;
    const part = (grain: Grain, names: readonly string[], index: (moment: Moment) => number): Part => ({
      grain,
      print: (moment) =>
        this.#finish(names[index(moment)] ?? "?", directive, names === am_pm ? toLower : toUpper),
    });
    switch (letter) {
      case "a":
      case "A":
        return part("day", letter === "a" ? abday : day, (moment) => moment.tm_wday);
      case "b":
      case "h":
        return part("day", modifier ? ab_alt_mon : abmon, (moment) => moment.tm_mon);
      case "B":
        return part("day", modifier ? alt_mon : mon, (moment) => moment.tm_mon);
      case "p":
      case "P":
        return part("minute", am_pm, (moment) => Number(moment.tm_hour >= 12));
      default:
        return undefined;
    }
  }

  #eraPrinter(era: Era, directive: Directive, yearPad: string): Printer {
    if (directive.letter === "C") return () => this.#finish(era.name, directive);
    if (directive.letter === "Y") {
      const parts = this.compile(era.format, directive.pad || yearPad);
      return (moment) => this.#finish(printParts(parts, moment), directive);
    }
    const padded = { ...directive, pad: yearPad || directive.pad };
    return ({ tm_year }) => padNumber(era.offset + (tm_year + 1900 - era.startYear) * era.step, padded, 2);
  }

  #numberPart(
    [value, grain, digits, usualPad]: NumberConversion,
    directive: Directive,
    yearPad: string,
  ): Part {
    const { eras } = this.#locale;
    const print: Printer = (moment) => this.#number(value(moment), directive, digits, usualPad);
    if (directive.modifier !== "E" || directive.letter === "u" || !eras.length) return { print, grain };
    const printers = eras.map((era) => this.#eraPrinter(era, directive, yearPad));
    return {
      print(moment) {
        const day = dayKey(moment.tm_year + 1900, moment.tm_mon, moment.tm_mday);
        const index = eras.findIndex((era) => era.first <= day && day <= era.last);
        return (printers[index] ?? print)(moment);
      },
    };
  }

  #offset({ tm_gmtoff, tm_isdst = 0 }: Moment, directive: Directive): string {
    if (tm_isdst < 0) return "";
    if (directive.letter !== "z") return colonOffset(tm_gmtoff, directive);
    // glibc applies the width twice: to the sign, then to the digits.
    const minutes = Math.floor(Math.abs(tm_gmtoff) / 60);
    const digits = this.#number(Math.floor(minutes / 60) * 100 + (minutes % 60), directive, 4);
    return padText(tm_gmtoff < 0 ? "-" : "+", directive) + digits;
  }

  /** The conversions that depend on the zone or the instant. */
  #instantPart(directive: Directive): Part | undefined {
    const { letter } = directive;
    if (letter === "s") return { print: (moment) => padText(String(moment.instant.seconds), directive) };
    if (letter === "N") return { print: (moment) => fraction(moment.instant.nanoseconds, directive) };
    if (letter.endsWith("z")) return { print: (moment) => this.#offset(moment, directive), grain: "offset" };
    const print: Printer = ({ instant: { zone, seconds }, tm_gmtoff }) =>
      this.#finish(zone.abbreviationAt(seconds, tm_gmtoff), directive, toLower);
    return letter === "Z" ? { print, grain: "zone" } : undefined;
  }

  #convert(directive: Directive, yearPad: string): Part | Part[] {
    const { text, letter, modifier } = directive;
    if (!takesModifier(letter, modifier)) {
      // glibc prints it as it stands, but heeds the flag `#` in `%#Eb` all the same.
      const swapped = letter === "b" || letter === "h" ? toUpper : undefined;
      return fixedPart(() => this.#finish(text, directive, swapped));
    }

    const number = NUMBERS[letter];
    if (number) return this.#numberPart(number, directive, yearPad);

    const format = formatOf(this.#locale, letter, modifier);
    if (format !== undefined) {
      const parts = this.compile(format || (letter === "r" ? C_TIME.t_fmt_ampm : ""), yearPad);
      const print: Printer = (moment) => this.#finish(printParts(parts, moment), directive);
      return directive.width || directive.upperCase ? { print } : parts;
    }

    return (
      this.#namePart(directive) ??
      this.#instantPart(directive) ??
      fixedPart(() => this.#finish(CHARACTERS[letter] ?? text, directive))
    );
  }
}
