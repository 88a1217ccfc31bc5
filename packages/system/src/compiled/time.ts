import type { TimeData, TimeTexts } from "@loc/time";
import type { CompiledFile } from "./compiled-file.ts";

// The numbers of the file's items.
const ERA = 44;
const ERA_COUNT = 50;
const ERA_ENTRIES = 51;
const ALT_DIGITS = 47;
const WIDE_ALT_DIGITS = 98;
const WEEK = 101;

const DIGIT_COUNT = 100;
const ERA_NUMBERS_SIZE = 8 * 4;
const MOST_ERAS = 10_000;
const LONGEST_TEXT = 65_535;

/** The first item of a text or list in the codeset, the same in wide characters, and the length of a list. */
const ITEMS: Readonly<Record<string, { narrow: number; wide: number; length?: number }>> = {
  abday: { narrow: 0, wide: 52, length: 7 },
  day: { narrow: 7, wide: 59, length: 7 },
  abmon: { narrow: 14, wide: 66, length: 12 },
  mon: { narrow: 26, wide: 78, length: 12 },
  am_pm: { narrow: 38, wide: 90, length: 2 },
  d_t_fmt: { narrow: 40, wide: 92 },
  d_fmt: { narrow: 41, wide: 93 },
  t_fmt: { narrow: 42, wide: 94 },
  t_fmt_ampm: { narrow: 43, wide: 95 },
  era_year: { narrow: 45, wide: 96 },
  era_d_fmt: { narrow: 46, wide: 97 },
  era_d_t_fmt: { narrow: 48, wide: 99 },
  era_t_fmt: { narrow: 49, wide: 100 },
  date_fmt: { narrow: 108, wide: 109 },
  alt_mon: { narrow: 111, wide: 123, length: 12 },
  ab_alt_mon: { narrow: 135, wide: 147, length: 12 },
};

type Texts = Omit<TimeTexts, "timezone">;

/** Reads wide strings that follow one another from an offset, and gives the offset after them too. */
function wideTexts(file: CompiledFile, offset: number, count: number): [texts: string[], end: number] {
  const texts = Array.from({ length: count }, () => {
    let text = "";
    for (let point; (point = file.wordAt(offset)); offset += 4) {
      if (point > 0x10ffff || text.length > LONGEST_TEXT) file.fail("a wide string is damaged", offset);
      text += String.fromCodePoint(point);
    }
    offset += 4;
    return text;
  });
  return [texts, offset];
}

/** Each record is eight numbers, the name and format in the codeset, padding, and the two again as wide strings. */
function wideEras(file: CompiledFile, eras: readonly string[]): string[] {
  let offset = file.offsetOf(ERA_ENTRIES);
  return eras.map((era) => {
    offset += ERA_NUMBERS_SIZE;
    for (let i = 0; i < 2; i++) offset += file.bytesAt(offset).length + 1;
    const [texts, end] = wideTexts(file, Math.ceil(offset / 4) * 4, 2);
    offset = end;
    return [...era.split(":", 4), ...texts].join(":");
  });
}

/** The file always has 100 numbers, of which the source's come first. */
function givenDigits(digits: string[]): string[] {
  return digits.slice(0, digits.findLastIndex(Boolean) + 1);
}

function readItems(
  side: "narrow" | "wide",
  text: (item: number) => string,
): Omit<Texts, "era" | "alt_digits"> {
  const members = Object.entries(ITEMS).map(([keyword, items]) => {
    const [first, length] = [items[side], items.length];
    return [keyword, length ? Array.from({ length }, (_, i) => text(first + i)) : text(first)];
  });
  return Object.fromEntries(members);
}

/** Reads a compiled `LC_TIME`, of glibc 2.27 or later. */
export function readTime(file: CompiledFile): TimeData {
  const eraCount = file.word(ERA_COUNT);
  if (eraCount > MOST_ERAS) file.fail(`it claims ${eraCount} eras`, file.offsetOf(ERA_COUNT));
  const narrow: Texts = {
    ...readItems("narrow", (item) => file.text(item)),
    era: file.texts(ERA, eraCount),
    alt_digits: givenDigits(file.texts(ALT_DIGITS, DIGIT_COUNT)),
  };
  const wide: Texts = {
    ...readItems("wide", (item) => wideTexts(file, file.offsetOf(item), 1)[0][0]!),
    era: wideEras(file, narrow.era),
    alt_digits: givenDigits(wideTexts(file, file.offsetOf(WIDE_ALT_DIGITS), DIGIT_COUNT)[0]),
  };
  const different = Object.entries(wide).filter(
    ([keyword, value]) => String(value) !== String(narrow[keyword as keyof Texts]),
  );
  return {
    ...narrow,
    week: [file.byte(WEEK), file.word(WEEK + 1), file.byte(WEEK + 2)],
    first_weekday: file.byte(WEEK + 3),
    first_workday: file.byte(WEEK + 4),
    cal_direction: file.byte(WEEK + 5),
    timezone: file.text(WEEK + 6),
    ...(different.length > 0 && { wide: Object.fromEntries(different) }),
  };
}
