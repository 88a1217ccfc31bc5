import type { TimeData, TimeTexts } from "@loc/time";
import type { CompiledFile } from "./compiled-file.ts";

const ERA = 44;
const ERA_COUNT = 50;
const ERA_ENTRIES = 51;
const ALT_DIGITS = 47;
const WIDE_ALT_DIGITS = 98;
const WEEK = 101;
const MOST_ERAS = 10_000;
const LONGEST_TEXT = 65_535;

/** The first item of a text or list in the codeset, the same in wide characters, and the length of a list. */
const ITEMS = {
  abday: [0, 52, 7],
  day: [7, 59, 7],
  abmon: [14, 66, 12],
  mon: [26, 78, 12],
  am_pm: [38, 90, 2],
  d_t_fmt: [40, 92],
  d_fmt: [41, 93],
  t_fmt: [42, 94],
  t_fmt_ampm: [43, 95],
  era_year: [45, 96],
  era_d_fmt: [46, 97],
  era_d_t_fmt: [48, 99],
  era_t_fmt: [49, 100],
  date_fmt: [108, 109],
  alt_mon: [111, 123, 12],
  ab_alt_mon: [135, 147, 12],
} as const;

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
    offset += 32;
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

function readItems(side: 0 | 1, text: (item: number) => string): Omit<Texts, "era" | "alt_digits"> {
  const members = Object.entries(ITEMS).map(([keyword, items]) => {
    const [first, length] = [items[side], items[2]];
    return [keyword, length ? Array.from({ length }, (_, i) => text(first + i)) : text(first)];
  });
  return Object.fromEntries(members);
}

/** Reads a compiled `LC_TIME`, of glibc 2.27 or later. */
export function readTime(file: CompiledFile): TimeData {
  const eraCount = file.word(ERA_COUNT);
  if (eraCount > MOST_ERAS) file.fail(`it claims ${eraCount} eras`, file.offsetOf(ERA_COUNT));
  const narrow: Texts = {
    ...readItems(0, (item) => file.text(item)),
    era: file.texts(ERA, eraCount),
    alt_digits: givenDigits(file.texts(ALT_DIGITS, 100)),
  };
  const wide: Texts = {
    ...readItems(1, (item) => wideTexts(file, file.offsetOf(item), 1)[0][0]!),
    era: wideEras(file, narrow.era),
    alt_digits: givenDigits(wideTexts(file, file.offsetOf(WIDE_ALT_DIGITS), 100)[0]),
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
