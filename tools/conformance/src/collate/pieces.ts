import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { GLIBC_ROOT } from "@loc/glibc";

/** What texts in any locale are made of: a little of every kind of element, and some that most locales leave undefined. */
export const COMMON_PIECES: readonly string[] = [
  ..."aAbBcCeEhHiIlLoOsSzZ019 -_.,'/\t\x01",
  ..."äÄåÅæéèêÉñÑöøüßçčłıİœðþ·½ﬁǆαΩάжЁёйאبکकिกเ한글あアー中文€😀\u{20000}\ue000\ufeff\ufffd",
  ..."\u0301\u0308\u0327\u0306\u00ad\u200d",
  ..."ch Ch ll aa ss l· e\u0301\u0323".split(" "),
];

const read = new Map<string, string[]>();

/** The characters and contractions that a locale's source names, and the sources that it copies, but the common table. */
export function ownPieces(locale: string): string[] {
  const source = locale.replace(/\.[^@]*/, "");
  if (!read.has(source)) {
    const text = readFileSync(join(GLIBC_ROOT, "usr/share/i18n/locales", source), "utf8");
    const section = /^LC_COLLATE$(.*?)^END LC_COLLATE/ms.exec(text)![1]!.replace(/%.*/g, "");
    const named = Array.from(section.matchAll(/(?:<U[\dA-F]{4,8}>)+/g), ([names]) =>
      names.replace(/<U(\w+)>/g, (_, hex: string) => String.fromCodePoint(parseInt(hex, 16))),
    );
    const spelled = Array.from(section.matchAll(/ from "([^"<]+)"/g), (match) => match[1]!);
    const copied = Array.from(section.matchAll(/^copy "(.*)"/gm), (match) => match[1]!)
      .filter((name) => name !== "iso14651_t1_common")
      .flatMap(ownPieces);
    read.set(
      source,
      [...new Set([...named, ...spelled, ...copied])].filter((piece) => !/\0|\n|\p{Cs}/u.test(piece)),
    );
  }
  return read.get(source)!;
}

/** The characters of a legacy codeset, but those of GB18030's long ranges. */
export function repertoire(codeset: string): string[] {
  const charmap = gunzipSync(
    readFileSync(join(GLIBC_ROOT, "usr/share/i18n/charmaps", `${codeset}.gz`)),
  ).toString();
  const names = charmap.matchAll(/^<U(?!0000>)(\w+)>\s+\/x/gm);
  return Array.from(names, (match) => String.fromCodePoint(parseInt(match[1]!, 16)));
}
