import type { Transliteration } from "@loc/ctype";
import type { CompiledFile } from "../compiled-file.ts";

// The numbers of the file's items.
const RULE_COUNT = 61;
const SOURCE_INDEX = 62;
const SOURCES = 63;
const TARGET_INDEX = 64;
const TARGETS = 65;
const MISSING_LENGTH = 66;
const MISSING = 67;
const IGNORED_COUNT = 68;
const IGNORED = 69;

/** Reads the transliteration rules of a compiled `LC_CTYPE`. */
export function readTransliteration(file: CompiledFile): Transliteration {
  const wordOf = (item: number, index: number): number => file.wordAt(file.offsetOf(item) + 4 * index);
  // No two rules share their text. Counting it keeps a damaged index from having the same words read over and over.
  let unread = file.bytes.length / 4;

  /** The wide string at an index of an item, up to a NUL or `most` characters, and the index after that. */
  function stringAt(item: number, index: number, most = Infinity): [text: string, next: number] {
    let text = "";
    let at = index;
    for (let point; at - index < most && (point = wordOf(item, at++));) {
      if (point > 0x10ffff || --unread < 0)
        file.fail("a transliteration is not text", file.offsetOf(item) + 4 * index);
      text += String.fromCodePoint(point);
    }
    return [text, at];
  }

  /** An empty string ends the list. If it comes first, glibc takes it as the replacement. */
  function replacementsAt(index: number): string[] {
    const replacements: string[] = [];
    for (let at = index; wordOf(TARGETS, at);) {
      const [text, next] = stringAt(TARGETS, at);
      replacements.push(text);
      at = next;
    }
    return replacements.length ? replacements : [""];
  }

  const rules = new Map<string, string[]>();
  for (let i = 0, count = file.word(RULE_COUNT); i < count; i++)
    rules.set(stringAt(SOURCES, wordOf(SOURCE_INDEX, i))[0], replacementsAt(wordOf(TARGET_INDEX, i)));

  const ignored: Transliteration["ignored"][number][] = [];
  for (let at = 0, end = 3 * file.word(IGNORED_COUNT); at < end; at += 3)
    ignored.push({
      first: wordOf(IGNORED, at),
      last: wordOf(IGNORED, at + 1),
      step: wordOf(IGNORED, at + 2),
    });

  const [missing] = stringAt(MISSING, 0, file.word(MISSING_LENGTH));
  return missing ? { rules, ignored, missing } : { rules, ignored };
}
