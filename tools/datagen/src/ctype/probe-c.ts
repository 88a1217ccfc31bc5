import type { CtypeData, Transliteration } from "@loc/ctype";
import { iconv, libc, selectLocale } from "@loc/glibc";
import { stepsOf } from "./pack-lists.ts";

const wctype = libc("uint64_t wctype(const char *)");
const iswctype = libc("int iswctype(uint32_t, uint64_t)");
const towupper = libc("uint32_t towupper(uint32_t)");
const towlower = libc("uint32_t towlower(uint32_t)");
const wcwidth = libc("int wcwidth(uint32_t)");

const END_OF_UNICODE = 0x110000;
const END_OF_ASCII = 0x80;
/** Tags are dropped before any rule is tried, and no plane from theirs on has a rule. */
const FIRST_TAG = 0xe0000;
const MISSING = "?";

function probeTransliteration(): Transliteration {
  const points = Array.from({ length: FIRST_TAG - END_OF_ASCII }, (_, i) => END_OF_ASCII + i);
  const input = Uint32Array.from(points.flatMap((point) => [point, 0]));
  const spellings = iconv(new Uint8Array(input.buffer), "WCHAR_T", "ASCII//TRANSLIT")!.toString().split("\0");
  const rules = new Map<string, string[]>();
  points.forEach((point, i) => {
    if (spellings[i] !== MISSING) rules.set(String.fromCodePoint(point), [spellings[i]!]);
  });
  return { rules, ignored: [], missing: MISSING };
}

/** The C locale has no compiled file, so its data comes from asking glibc. */
export function probeC(classNames: readonly string[]): CtypeData {
  selectLocale("C");
  const transliteration = probeTransliteration();
  const classes = classNames
    .filter((name) => wctype(name))
    .map(
      (name) =>
        [name, stepsOf((point) => Number(iswctype(point, wctype(name)) !== 0), END_OF_ASCII)] as const,
    );
  return {
    classes: new Map(classes),
    maps: new Map(),
    outdigits: "0123456789",
    upper: stepsOf((point) => towupper(point) - point, END_OF_ASCII),
    lower: stepsOf((point) => towlower(point) - point, END_OF_ASCII),
    width: stepsOf(wcwidth, END_OF_UNICODE),
    transliteration: () => transliteration,
  };
}
