import type { Codec } from "../convert/codec.ts";
import type { Transliteration } from "../data.ts";

/** The codeset that a text must fit. */
export type Repertoire = Pick<Codec, "name" | "has">;

function fits(text: string, target: Repertoire): boolean {
  for (let at = 0, before = 0; at < text.length; at += before > 0xffff ? 2 : 1) {
    const point = text.codePointAt(at)!;
    if (!target.has(point, before)) return false;
    before = point;
  }
  return true;
}

/** A locale's transliteration into one codeset: of each rule, the first replacement that the codeset has. */
export class Speller {
  /** The rules for several characters, the longest first. */
  readonly sequences: (readonly [source: string, spelling: string])[] = [];
  readonly #spellings = new Map<number, string>();
  readonly #ignored: Transliteration["ignored"];
  readonly #missing: string | undefined;

  constructor({ rules, ignored, missing }: Transliteration, target: Repertoire) {
    rules.forEach((replacements, source) => {
      const spelling = replacements.find((replacement) => fits(replacement, target));
      const point = source.codePointAt(0);
      if (spelling === undefined || point === undefined) return;
      if (source === String.fromCodePoint(point)) this.#spellings.set(point, spelling);
      else this.sequences.push([source, spelling]);
    });
    this.sequences.sort(([a], [b]) => b.length - a.length);
    this.#ignored = ignored;
    this.#missing = missing !== undefined && fits(missing, target) ? missing : undefined;
  }

  /** What stands for a character that the codeset lacks, if anything does. */
  spell(point: number): string | undefined {
    const spelling = this.#spellings.get(point);
    if (spelling !== undefined) return spelling;
    for (const { first, last, step } of this.#ignored) {
      if (point >= first && point <= last && (point - first) % step === 0) return "";
    }
    return this.#missing;
  }
}
