import type { Random } from "../random.ts";
import { poHeader } from "./glibc-gettext.ts";

const KEYS = [
  'msgid "a"',
  'msgid ""\n"b"',
  'msgctxt "c"\nmsgid "a"',
  'msgctxt "" msgid"a"',
  'msgid "\xC3\xA4"',
];
const COMMENTS = [
  "# a note",
  "# J\xF6rg\rand others",
  "# goes \\\non",
  "#: shop.ts:1",
  "#\0",
  "#, fuzzy",
  "#,no-wrap,fuzzy",
  "#, no-wrap",
  "#. fuzzy",
  '#| msgid "old"',
];
const PIECES = [
  ...String.raw`x # -\n- \t \\ \" \101 \x41- \303\244 \0 \a\v`.split(" "),
  "\xE2\x82\xAC",
  "\r",
  '" "',
  '"\n"',
  "\\\n",
];
/** All but the first two make a C format invalid, so that its macros stay as text. */
const FORMAT_ENDINGS = ["", " %@", " %", " %1$s", " %<PRIu7>"];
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
    : `msgid_plural "s"\nmsgstr[0] ${text()}\nmsgstr${random.pick([" [1]", "[01]", "[ 1 ]"])} ${text()}`;
  const comments = random.sample(COMMENTS.slice(0, -1), random.int(0, 1));
  if (random.int(0, 9) === 0)
    return [...comments, `#~ msgid "old${random.int(0, 1e9)}"`, '#~ msgstr "alt"'].join("\n");
  return [...comments, ...random.sample(COMMENTS.slice(-1), random.int(0, 1)), key, body].join("\n");
}

/** A `.po` file, at times a faulty one, with a byte in each character. */
export function randomPo(random: Random): string {
  const entries = random.sample(KEYS, random.int(2, 4)).map((key) => entry(random, key));
  const macro = `%<PRI${random.pick("dxu")}${random.pick(["8", "32", "64", "FAST8", "FAST16", "LEAST32", "MAX", "PTR"])}>`;
  if (random.int(0, 2) === 0) {
    entries.push(
      `#, ${random.pick(["", "possible-", "no-", "obj"])}c-format\nmsgid "%<PRIu64>"\nmsgstr "${macro} ${random.maybe("%Id ")}%%<PRIu64>${random.pick(FORMAT_ENDINGS)}"`,
    );
  }
  if (random.int(0, 5) === 0) entries.push(random.pick(FAULTS));
  return `${random.maybe("#, fuzzy\n")}${poHeader("UTF-8", "nplurals=2; plural=n == 1;")}${random.maybe('"POT-Creation-Date: 2024\\nLast-Translator: J\xF6rg\\n"\n')}${entries.join(random.pick(["\n", "\n\n"]))}\n`;
}
