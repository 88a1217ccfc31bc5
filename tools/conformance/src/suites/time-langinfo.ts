import { type LangInfoItems, nl_langinfo } from "@loc/core";
import { currentCodeset, decode, eachLocale, ffi, langinfo, langinfoBytes, libc } from "@loc/glibc";
import "@loc/time";
import type { Suite } from "../suite.ts";

const TIME = 0x20000;
const ERA = TIME + 44;
const ALT_DIGITS = TIME + 47;
const ERA_COUNT = TIME + 50;

const pointerOf = libc("void *nl_langinfo(int)");
const wordOf = libc("uint32_t nl_langinfo(int)");

type Item = [name: string, read: () => string];

const byte = (item: number): string => String(langinfoBytes(item)[0]);
const run = (names: string, first: number, read = langinfo): Item[] =>
  names.split(" ").map((name, i) => [name, () => read(TIME + first + i)]);
const series = (prefix: string, count: number, first: number): Item[] =>
  run(Array.from({ length: count }, (_, i) => `${prefix}_${i + 1}`).join(" "), first);

/** A list that glibc stores as strings one after the other, joined as POSIX has it. */
function list(item: number, most: number): string {
  const [pointer, entries] = [pointerOf(item), [] as string[]];
  for (let offset = 0; entries.length < most; offset++) {
    const bytes: number[] = [];
    for (let next; (next = ffi().decode(pointer, offset, "uint8_t")); offset++) bytes.push(next);
    if (!bytes.length) break;
    entries.push(decode(Uint8Array.from(bytes), currentCodeset()));
  }
  return entries.join(";");
}

const GROUPS: Readonly<Record<string, Item[]>> = {
  days: [...series("ABDAY", 7, 0), ...series("DAY", 7, 7), ...run("AM_STR PM_STR", 38)],
  months: [...series("ABMON", 12, 14), ...series("MON", 12, 26)],
  "standalone months": [...series("ALTMON", 12, 111), ...series("_NL_ABALTMON", 12, 135)],
  formats: [...run("D_T_FMT D_FMT T_FMT T_FMT_AMPM", 40), ...run("_NL_TIME_TIMEZONE _DATE_FMT", 107)],
  eras: [
    ["ERA", () => list(ERA, wordOf(ERA_COUNT))],
    ["ALT_DIGITS", () => list(ALT_DIGITS, 100)],
    ...run("ERA_YEAR ERA_D_FMT", 45),
    ...run("ERA_D_T_FMT ERA_T_FMT", 48),
  ],
  week: [
    ...run("_NL_TIME_WEEK_NDAYS", 101, byte),
    ...run("_NL_TIME_WEEK_1STDAY", 102, (item) => String(wordOf(item))),
    ...run("_NL_TIME_WEEK_1STWEEK _NL_TIME_FIRST_WEEKDAY _NL_TIME_FIRST_WORKDAY", 103, byte),
    ...run("_NL_TIME_CAL_DIRECTION", 106, byte),
  ],
};

/** Every `nl_langinfo` item of `LC_TIME`, a group at a time. */
export default {
  *cases() {
    for (const locale of eachLocale())
      for (const [group, items] of Object.entries(GROUPS))
        yield [locale, [group], items.map(([, read]) => read())];
  },
  ask: (locale, group) => GROUPS[group]!.map(([item]) => nl_langinfo(item as keyof LangInfoItems, locale)),
  recorded: 501,
} satisfies Suite<[group: string]>;
