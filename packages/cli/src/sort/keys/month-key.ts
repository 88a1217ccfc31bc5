import { type LangInfoItems, LC_TIME, nl_langinfo } from "@loc/core";
import "@loc/time";
import { type ByteClasses, createFilter } from "./byte-classes.ts";
import { skipBlanks } from "./fields.ts";
import type { WriteKey } from "./key.ts";
import { localeBytes } from "./locale-bytes.ts";

/** The order of `-M`: what does not begin with a month's abbreviation, then January to December. */
export function createMonthKey({ blank, upper }: ByteClasses): WriteKey {
  const fold = createFilter(undefined, upper);
  const foldName = createFilter(
    blank.map((isBlank) => 1 - isBlank),
    upper,
  );
  const months = Array.from({ length: 12 }, (_, i) => ({
    number: i + 1,
    name: foldName(localeBytes(nl_langinfo(`ABMON_${i + 1}` as keyof LangInfoItems), LC_TIME)),
  })).sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const longest = Math.max(...months.map(({ name }) => name.length));

  return (text, key) => {
    const start = skipBlanks(text, 0, blank);
    const word = fold(text.slice(start, start + longest));
    // Where one name begins another, GNU sort takes whichever a bisection meets first.
    for (let low = 0, high = months.length; low < high;) {
      const middle = (low + high) >> 1;
      const { number, name } = months[middle]!;
      if (word.startsWith(name)) return key.push(number);
      if (word < name) high = middle;
      else low = middle + 1;
    }
    key.push(0);
  };
}
