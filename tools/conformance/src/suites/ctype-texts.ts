import * as loc from "@loc/ctype";
import { eachLocale, libc, toWide } from "@loc/glibc";
import { iconvText } from "../ctype/glibc-text.ts";
import { orOffset } from "../ctype/or-offset.ts";
import { NAMED_CLASSES, STANDARD_CLASSES } from "../ctype/properties.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const wctype = libc("uint64_t wctype(const char *)");
const iswctype = libc("int iswctype(uint32_t, uint64_t)");
const towupper = libc("uint32_t towupper(uint32_t)");
const towlower = libc("uint32_t towlower(uint32_t)");
const wcswidth = libc("int wcswidth(void *, size_t)");

/** Characters that locales disagree on, that engines map their own way, or that are not characters at all. */
const TELLING = [..."iIİıßẞΣςµÿŉǅäöüåøđșőЖщґў€あア漢한ﬁ𐐀😀\u0301\u00a0\u{e0041}", "\ud800"];

function randomText(random: Random): string {
  const greatest = random.pick([0x7e, 0xff, 0x52f, 0xd7ff]);
  const character = (): string =>
    random.int(0, 2) ? String.fromCodePoint(random.int(0x20, greatest)) : random.pick(TELLING);
  return Array.from({ length: random.int(1, 5) }, character).join("");
}

function askGlibc(text: string): unknown[] {
  const points = Array.from(text, (character) => character.codePointAt(0)!);
  const map = (convert: (point: number) => number): string =>
    String.fromCodePoint(...points.map((point) => convert(point)));
  return [
    [...STANDARD_CLASSES, ...NAMED_CLASSES].filter((name) => iswctype(points[0], wctype(name))).join(" "),
    map(towupper),
    map(towlower),
    wcswidth(toWide(text), points.length),
    iconvText(text, "ASCII//TRANSLIT")?.toString() ?? null,
  ];
}

/** Short texts in every locale: the first character's classes, then case, width and transliteration. */
export default {
  *cases(random) {
    for (const locale of eachLocale()) {
      for (const text of [TELLING.join(""), ...Array.from({ length: 60 }, () => randomText(random))])
        yield [locale, [text], askGlibc(text)];
    }
  },
  ask(locale, text) {
    const [first = ""] = text;
    const classes = [
      ...STANDARD_CLASSES.filter((name) => loc[`isw${name}`](first, locale)),
      ...NAMED_CLASSES.filter((name) => loc.iswctype(first, name, locale)),
    ];
    const ascii = orOffset(() => loc.transliterate(text, locale));
    return [
      classes.join(" "),
      loc.toUpper(text, locale),
      loc.toLower(text, locale),
      loc.wcswidth(text, locale),
      typeof ascii === "string" ? ascii : null,
    ];
  },
  recorded: 900,
} satisfies Suite<[string]>;
