import { formatOf } from "../conventions.ts";
import { type Directive, FormatReader, takesModifier } from "../directive.ts";
import type { Era } from "../era.ts";
import { C_TIME } from "../keywords.ts";
import { field, type NumberField, NUMBERS, type Reader, READERS, zoneReader } from "./fields.ts";
import { type Findings, yearInEra } from "./findings.ts";
import { type Names, readName } from "./names.ts";
import { type Fact, note } from "./note.ts";
import { isSpace } from "./scanner.ts";
import { sequence, type Step, textSteps } from "./steps.ts";
import type { Meanings, Vocabulary } from "./vocabulary.ts";

const ERA_YEAR = field("Ey", 0, 9999);

const fail: Reader = () => false;

/** Tries each reader from the same place, and keeps only the findings of the one that succeeds. */
function firstOf(readers: readonly Reader[]): Reader {
  return (scanner, findings) => {
    const { offset } = scanner;
    return readers.some((read) => {
      const trial = { ...findings, tm: { ...findings.tm } };
      scanner.offset = offset;
      if (!read(scanner, trial)) return false;
      Object.assign(findings, trial);
      return true;
    });
  };
}

/** Reads in the locale's own way, or else in C's, as far as the text is not in the other language already. */
function ownOrC(own: Reader, c: Reader): Reader {
  return firstOf([
    (scanner, findings) => {
      const found = findings.language !== "c" && own(scanner, findings);
      findings.language ??= "own";
      return found;
    },
    (scanner, findings) => {
      findings.language ??= "c";
      return findings.language === "c" && c(scanner, findings);
    },
  ]);
}

/** `first` is the number of the first name. */
function nameReader({ any, own, c }: Meanings, fact: Fact, first = 0): Reader {
  return (scanner, findings) => {
    const { language } = findings;
    const meaning = readName(scanner, language ? (language === "c" ? c : own) : any);
    if (!meaning) return false;
    findings.language ??= meaning.language;
    note(findings, fact, first + meaning.index);
    return true;
  };
}

/** Reads one of `ownNumbers`, or else ASCII digits. */
function ownNumberReader(number: NumberField, ownNumbers: Names<number>): Reader {
  const readDigits = sequence([number]);
  return (scanner, findings) => {
    scanner.skipSpace();
    const value = readName(scanner, ownNumbers);
    if (value === undefined) return readDigits(scanner, findings);
    if (value < number.least || value > number.greatest) return false;
    note(findings, number.fact, value);
    return true;
  };
}

/** Turns one format into a reader for one locale. */
export class Compiler {
  readonly #locale: Vocabulary;
  readonly #reader: FormatReader;

  constructor(locale: Vocabulary) {
    this.#locale = locale;
    this.#reader = new FormatReader(locale);
  }

  /** A format with an unknown conversion matches no text. */
  compile(format: string): Reader {
    return sequence(this.#stepsOf(format));
  }

  #stepsOf(format: string): Step[] {
    return this.#reader
      .read(format, (piece, next) =>
        typeof piece === "string" ? textSteps(piece) : this.#convert(piece, next),
      )
      .flat();
  }

  /** Reads a year in one era's own format. */
  #yearReader(era: Era): Reader {
    const read = this.compile(era.format);
    return (scanner, findings) => {
      const inner: Findings = { ...findings, eraName: undefined, eraYear: undefined };
      if (!read(scanner, inner) || (inner.eraName ?? era.name) !== era.name) return false;
      const year = yearInEra(era, inner.eraYear);
      if (year !== undefined) note(findings, "Y", year);
      return year !== undefined;
    };
  }

  #eraReader(letter: string): Reader {
    const { eras, eraNames } = this.#locale;
    if (letter === "y") return sequence([ERA_YEAR]);
    if (letter === "Y") return firstOf(eras.map((era) => this.#yearReader(era)));
    return (scanner, findings) => {
      findings.eraName = readName(scanner, eraNames);
      return findings.eraName !== undefined;
    };
  }

  #convert({ letter, modifier }: Directive, next = " "): Step | Step[] {
    const locale = this.#locale;
    if (!letter || !takesModifier(letter, modifier)) return fail;
    if ("nt%".includes(letter)) return textSteps(letter === "%" ? "%" : " ");
    if ("aA".includes(letter)) return nameReader(locale.weekdays, "w");
    if ("bBh".includes(letter)) return nameReader(locale.months, "m", 1);
    if ("pP".includes(letter)) return nameReader(locale.halvesOfDay, "p");
    if (letter === "Z") return zoneReader(next === "%" || isSpace(next.charCodeAt(0)));

    const number = NUMBERS[letter];
    if (number) {
      if (modifier === "O") return ownNumberReader(number, locale.numbers);
      if (!modifier || letter === "u" || !locale.eras.length) return number;
      return ownOrC(this.#eraReader(letter), sequence([number]));
    }

    const [own, c] = [locale, C_TIME].map((texts) => formatOf(texts, letter, modifier));
    if (own === undefined) return READERS[letter] ?? fail;
    if (own === c) return this.#stepsOf(own);
    const read = ownOrC(own ? this.compile(own) : fail, this.compile(c!));
    if (own || letter !== "r") return read;
    // Without a format of its own, `%r` prints C's, with the locale's AM and PM. Those are often empty.
    return firstOf([read, this.compile(locale.am_pm.join("") ? c! : "%T ")]);
  }
}
