import { type LangInfoItems, nl_langinfo } from "@loc/core";
import { currentCodeset, eachLocale, ffi, langinfo, langinfoBytes, libc } from "@loc/glibc";
import "@loc/gnu";
import type { Suite } from "../suite.ts";

const LC_ALL = 6;

const pointerOf = libc("void *nl_langinfo(int)");
const wordOf = libc("uint32_t nl_langinfo(int)");

/** Each category's number in `locale.h`, and its items in the order of `langinfo.h`. */
const CATEGORIES: Readonly<Record<string, [number: number, items: string]>> = {
  PAPER: [7, "HEIGHT WIDTH"],
  NAME: [8, "NAME_FMT NAME_GEN NAME_MR NAME_MRS NAME_MISS NAME_MS"],
  ADDRESS: [
    9,
    "POSTAL_FMT COUNTRY_NAME COUNTRY_POST COUNTRY_AB2 COUNTRY_AB3 COUNTRY_CAR COUNTRY_NUM COUNTRY_ISBN LANG_NAME LANG_AB LANG_TERM LANG_LIB",
  ],
  TELEPHONE: [10, "TEL_INT_FMT TEL_DOM_FMT INT_SELECT INT_PREFIX"],
  MEASUREMENT: [11, "MEASUREMENT"],
  IDENTIFICATION: [
    12,
    "TITLE SOURCE ADDRESS CONTACT EMAIL TEL FAX LANGUAGE TERRITORY AUDIENCE APPLICATION ABBREVIATION REVISION DATE CATEGORY",
  ],
};

/** Twelve strings, one after the other. The built-in C locale has an empty one too, in the place of `LC_ALL`. */
function standards(item: number): string {
  const [pointer, entries] = [pointerOf(item), [""]];
  const builtIn = currentCodeset() === "ANSI_X3.4-1968";
  for (let offset = 0; entries.length <= (builtIn ? 13 : 12); offset++) {
    const byte = ffi().decode(pointer, offset, "uint8_t") as number;
    entries.push(byte ? entries.pop()! + String.fromCharCode(byte) : "");
  }
  if (builtIn) entries.splice(LC_ALL, 1);
  return entries.slice(0, 12).join(";");
}

function glibcItem(name: string, item: number): string {
  if (["HEIGHT", "WIDTH", "COUNTRY_NUM"].includes(name)) return String(wordOf(item));
  if (name === "MEASUREMENT") return String(langinfoBytes(item)[0]);
  return name === "CATEGORY" ? standards(item) : langinfo(item);
}

/** Every `nl_langinfo` item of glibc's six extra categories, a category at a time. */
export default {
  *cases() {
    for (const locale of eachLocale())
      for (const [category, [number, items]] of Object.entries(CATEGORIES))
        yield [locale, [category], items.split(" ").map((name, i) => glibcItem(name, (number << 16) + i))];
  },
  ask: (locale, category) =>
    CATEGORIES[category]![1].split(" ").map((name) =>
      nl_langinfo(`_NL_${category}_${name}` as keyof LangInfoItems, locale),
    ),
  recorded: 700,
} satisfies Suite<[category: string]>;
