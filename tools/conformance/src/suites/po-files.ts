import { askCatalog } from "../messages/ask-loc.ts";
import { askGlibc, install, poHeader, type Question } from "../messages/glibc-gettext.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";
const QUESTIONS: Question[] = [
  ["a"],
  ["b"],
  ["c\x04a"],
  ["\x04a"],
  ["ä"],
  ["%lu"],
  ["%<PRIu64>"],
  ["a", "1"],
  ["b", "2"],
];
const KEYS = ['msgid "a"', 'msgid ""\n"b"', 'msgctxt "c"\nmsgid "a"', 'msgctxt "" msgid"a"', 'msgid "ä"'];
const COMMENTS = [
  "# a note",
  "#: shop.ts:1",
  "#, fuzzy",
  "#,no-wrap,fuzzy",
  "#, no-wrap",
  "#. fuzzy",
  '#| msgid "old"',
];
const PIECES = [
  ...String.raw`x € # -\n- \t \\ \" \101 \x41- \303\244 \0 \a\v`.split(" "),
  '" "',
  '"\n"',
  "\\\n",
];
const FAULTS = [
  'msgid "z"',
  'msgstr "z"',
  'msgid "z\nmsgstr "z"',
  'msgid "z"\nmsgstr "\\q"',
  'msgid "z"\nmsgstr[0] "z"',
  "z",
  'msgid "z"\nmsgid_plural "z"\nmsgstr "z"',
  'msgid "z"\nmsgid_plural "z"\nmsgstr[1] "z"',
  'msgid "a"\nmsgstr "z"',
];

function entry(random: Random, key: string): string {
  const text = (): string => `"${random.sample(PIECES, random.int(0, 3)).join("")}"`;
  const body = random.int(0, 2)
    ? `msgstr ${text()}`
    : `msgid_plural "s"\nmsgstr[0] ${text()}\nmsgstr [1] ${text()}`;
  const comments = random.sample(COMMENTS.slice(0, -1), random.int(0, 1));
  if (random.int(0, 9) === 0)
    return [...comments, `#~ msgid "old${random.int(0, 1e9)}"`, '#~ msgstr "alt"'].join("\n");
  return [...comments, ...random.sample(COMMENTS.slice(-1), random.int(0, 1)), key, body].join("\n");
}

function file(random: Random): string {
  const entries = random.sample(KEYS, random.int(2, 4)).map((key) => entry(random, key));
  const macro = `%<PRI${random.pick("dxu")}${random.pick(["8", "32", "64", "FAST8", "FAST16", "LEAST32", "MAX", "PTR"])}>`;
  if (random.int(0, 2) === 0) {
    entries.push(
      `#, ${random.pick(["", "possible-", "no-", "obj"])}c-format\nmsgid "%<PRIu64>"\nmsgstr "${macro} %%<PRIu64>"`,
    );
  }
  if (random.int(0, 5) === 0) entries.push(random.pick(FAULTS));
  return `${random.maybe("#, fuzzy\n")}${poHeader("UTF-8", "nplurals=2; plural=n == 1;")}${entries.join(random.pick(["\n", "\n\n"]))}\n`;
}

/** Random `.po` files, some of them faulty, against what `msgfmt` and glibc make of them. */
export default {
  *cases(random) {
    for (let i = 0; i < 600; i++) {
      const po = file(random);
      const compiled = install(`po${i}`, "xx", po);
      yield [LOCALE, [po], compiled ? askGlibc(LOCALE, "xx", `po${i}`, QUESTIONS) : { error: "EINVAL" }];
    }
  },
  ask: (locale, po) => askCatalog(locale, po, QUESTIONS),
  recorded: 120,
} satisfies Suite<[po: string]>;
