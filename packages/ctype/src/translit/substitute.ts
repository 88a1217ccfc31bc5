import { expectString, LocaleError, type LocaleLike, memoizeWeakly } from "@loc/core";
import { ctype } from "../category.ts";
import { describeCharacter } from "../code-units.ts";
import { isTag } from "../convert/codec.ts";
import { rethrow } from "../convert/too-long.ts";
import { type Repertoire, Speller } from "./speller.ts";

const spellersOf = /* @__PURE__ */ ctype.derive((data) =>
  memoizeWeakly((target: Repertoire) => new Speller(data.transliteration(), target)),
);

function findSequence(
  { sequences }: Speller,
  text: string,
  at: number,
): Speller["sequences"][number] | undefined {
  return sequences.find(([source]) => text.startsWith(source, at));
}

function refuse(text: string, offset: number, target: Repertoire): never {
  throw new LocaleError(
    "EILSEQ",
    `This locale has no spelling in ${target.name} for ${describeCharacter(text, offset)}. Use a locale with more rules and a default of "?", such as C.UTF-8.`,
    { offset },
  );
}

function replaceLacking(text: string, target: Repertoire, locale: LocaleLike | undefined): string {
  const spellerFor = spellersOf(locale);
  // The rules are unpacked only once a text needs one.
  let speller: Speller | undefined;
  let result = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const point = text.codePointAt(at)!;
    let length = point > 0xffff ? 2 : 1;
    if (!target.has(point, at > copied ? text.charCodeAt(at - 1) : 0)) {
      speller ??= spellerFor(target);
      const sequence = speller.sequences.length ? findSequence(speller, text, at) : undefined;
      if (sequence) length = sequence[0].length;
      const spelling = sequence?.[1] ?? (isTag(point) ? "" : speller.spell(point));
      result += text.slice(copied, at) + (spelling ?? refuse(text, at, target));
      copied = at + length;
    }
    at += length - 1;
  }
  return result + text.slice(copied);
}

/** Replaces each character that the target lacks, as `iconv` does for `//TRANSLIT`. */
export function substitute(text: string, target: Repertoire, locale: LocaleLike | undefined): string {
  expectString(text, "the text");
  try {
    return replaceLacking(text, target, locale);
  } catch (error) {
    if (error instanceof LocaleError) throw error;
    return rethrow(error, text.length);
  }
}
