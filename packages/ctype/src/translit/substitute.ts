import { expectString, LocaleError, type LocaleLike } from "@loc/core";
import { ctype } from "../category.ts";
import { describeCharacter } from "../code-units.ts";
import { type Codec, isTag } from "../convert/codec.ts";
import type { Transliteration } from "../data.ts";

/** The codeset that a text must fit. */
export type Repertoire = Pick<Codec, "name" | "has">;

interface Rulebook extends Transliteration {
  /** The sources of several characters, the longest first, by their first code point. */
  readonly sequences: ReadonlyMap<number, readonly string[]>;
}

const rulebookOf = /* @__PURE__ */ ctype.derive((data): Rulebook => {
  const transliteration = data.transliteration();
  const sequences = new Map<number, string[]>();
  const long = [...transliteration.rules.keys()].filter((source) => source.length > 1 && [...source][1]);
  for (const source of long.sort((a, b) => b.length - a.length)) {
    const first = source.codePointAt(0)!;
    sequences.set(first, [...(sequences.get(first) ?? []), source]);
  }
  return { ...transliteration, sequences };
});

function fits(text: string, target: Repertoire): boolean {
  for (let at = 0, before = 0; at < text.length; at += before > 0xffff ? 2 : 1) {
    const point = text.codePointAt(at)!;
    if (!target.has(point, before)) return false;
    before = point;
  }
  return true;
}

/** The first of a rule's replacements that the target has. */
function byRule({ rules }: Rulebook, source: string, target: Repertoire): string | undefined {
  return rules.get(source)?.find((replacement) => fits(replacement, target));
}

/** What stands for a character that no rule replaces. */
function byDefault({ ignored, missing }: Rulebook, point: number, target: Repertoire): string | undefined {
  if (
    ignored.some(({ first, last, step }) => point >= first && point <= last && (point - first) % step === 0)
  )
    return "";
  return missing !== undefined && fits(missing, target) ? missing : undefined;
}

/** Replaces each character that the target lacks, as `iconv` does for `//TRANSLIT`. */
export function substitute(text: string, target: Repertoire, locale: LocaleLike | undefined): string {
  expectString(text, "the text");
  // An unknown locale is an error even where the text needs no rule.
  ctype.data(locale);
  let rulebook: Rulebook | undefined;
  let result = "";
  let copied = 0;
  for (let at = 0, before = 0; at < text.length;) {
    const point = text.codePointAt(at)!;
    let length = point > 0xffff ? 2 : 1;
    if (point >= 0x80 && !target.has(point, before)) {
      rulebook ??= rulebookOf(locale);
      let replacement = isTag(point) ? "" : undefined;
      for (const source of rulebook.sequences.get(point) ?? []) {
        if (replacement !== undefined || !text.startsWith(source, at)) continue;
        replacement = byRule(rulebook, source, target);
        if (replacement !== undefined) length = source.length;
      }
      replacement ??=
        byRule(rulebook, text.slice(at, at + length), target) ?? byDefault(rulebook, point, target);
      if (replacement === undefined) refuse(text, at, target);
      result += text.slice(copied, at) + replacement;
      copied = at + length;
    }
    before = point;
    at += length;
  }
  return result + text.slice(copied);
}

function refuse(text: string, offset: number, target: Repertoire): never {
  throw new LocaleError(
    "EILSEQ",
    `This locale has no spelling in ${target.name} for ${describeCharacter(text, offset)}. Use a locale that writes "?" for such a character, as C.UTF-8 does.`,
    { offset },
  );
}
