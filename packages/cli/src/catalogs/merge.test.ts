import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { commonLengthWith } from "./common-length.ts";
import { merge } from "./merge.ts";
import { pluralFormsOf } from "./plural-rules.ts";
import { UTF8 } from "./po/charsets.ts";
import { readText, textOf } from "./po/literals.ts";
import { parsePo } from "./po/parse-po.ts";
import { printPo } from "./po/print-po.ts";

const HEADER = 'msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=n%3;\\n"\n\n';
const parse = (text) => parsePo(text, "a.po", UTF8);
/** The entries below are written on one line, with ¦ for a line end and ¶ for a blank line. */
const lines = (text) => `${text.replaceAll(" ¦ ", "\n").replaceAll(" ¶ ", "\n\n")}\n`;

async function merged(po, pot) {
  const { catalog } = await merge(parse(HEADER + po), parse(pot), true);
  return printPo(catalog).slice(HEADER.length);
}

test.each([
  [
    "a changed text",
    '# mine ¦ msgid "Open the file" ¦ msgstr "A"',
    '#: a.ts:1 ¦ msgid "Open a file" ¦ msgstr ""',
    '# mine ¦ #: a.ts:1 ¦ #, fuzzy ¦ #| msgid "Open the file" ¦ msgid "Open a file" ¦ msgstr "A"',
  ],
  [
    "a removed text",
    '# mine ¦ #. note ¦ #: a.ts:1 ¦ #, fuzzy ¦ #| msgid "o" ¦ msgid "old" ¦ msgstr "" ¦ "A\\n" ¦ "B"',
    'msgid "new" ¦ msgstr ""',
    'msgid "new" ¦ msgstr "" ¶ # mine ¦ #, fuzzy ¦ #~| msgid "o" ¦ #~ msgid "old" ¦ #~ msgstr "" ¦ #~ "A\\n" ¦ #~ "B"',
  ],
  [
    "a text that comes back",
    '#~ msgid "a" ¦ #~ msgstr "A"',
    'msgid "a" ¦ msgstr ""',
    'msgid "a" ¦ msgstr "A"',
  ],
  [
    "a text that becomes plural",
    'msgid "a" ¦ msgstr "A"',
    'msgid "a" ¦ msgid_plural "b" ¦ msgstr[0] "" ¦ msgstr[1] ""',
    '#, fuzzy ¦ #| msgid "a" ¦ msgid "a" ¦ msgid_plural "b" ¦ msgstr[0] "A" ¦ msgstr[1] "A" ¦ msgstr[2] "A"',
  ],
  [
    "a text that becomes a format",
    'msgid "%s" ¦ msgstr "%d" ¶ msgid "%d" ¦ msgstr "%d!"',
    '#, c-format ¦ msgid "%s" ¦ msgstr "" ¶ #, c-format ¦ msgid "%d" ¦ msgstr ""',
    '#, fuzzy, c-format ¦ #| msgid "%s" ¦ msgid "%s" ¦ msgstr "%d" ¶ #, c-format ¦ msgid "%d" ¦ msgstr "%d!"',
  ],
  [
    "msgids that an object would lose or reorder",
    'msgid "1" ¦ msgstr "A" ¶ msgid "__proto__" ¦ msgstr "B" ¶ msgctxt "" ¦ msgid "1" ¦ msgstr "C"',
    'msgid "__proto__" ¦ msgstr "" ¶ msgctxt "" ¦ msgid "1" ¦ msgstr "" ¶ msgid "1" ¦ msgstr ""',
    'msgid "__proto__" ¦ msgstr "B" ¶ msgctxt "" ¦ msgid "1" ¦ msgstr "C" ¶ msgid "1" ¦ msgstr "A"',
  ],
  [
    "escaped bytes",
    'msgid "\\303" "\\244" ¦ msgstr "\\xc3\\xb6\\a"',
    'msgid "ä" ¦ msgstr ""',
    'msgid "ä" ¦ msgstr "ö\\a"',
  ],
])("%s is merged as by msgmerge --previous", async (_, po, pot, expected) => {
  expect(await merged(lines(po), lines(pot))).toBe(lines(expected));
});

describe("unlike msgmerge, a merge", () => {
  test.each([
    ["translators' flags", '#, max-length:20, no-c-format ¦ msgid "a" ¦ msgstr "A"'],
    ["comments at the end", 'msgid "a" ¦ msgstr "A" ¶ # to do'],
    [
      "the comment of a removed, untranslated text",
      'msgid "a" ¦ msgstr "A" ¶ # hard ¦ #~ msgid "b" ¦ #~ msgstr ""',
    ],
  ])("keeps %s", async (_, po) => {
    expect(await merged(lines(po), '#: a.ts:1\nmsgid "a"\nmsgstr ""')).toBe(`#: a.ts:1\n${lines(po)}`);
  });

  test("keeps the plural forms that a suggestion cannot take", async () => {
    const po = lines('msgid "One file" ¦ msgid_plural "Files" ¦ msgstr[0] "A" ¦ msgstr[1] "B"');
    expect(await merged(po, 'msgid "One file!"\nmsgstr ""')).toContain('#~ msgstr[1] "B"');
  });

  test("takes no translation from the template", async () => {
    expect(await merged("", 'msgid "a"\nmsgstr "A"')).toBe('msgid "a"\nmsgstr ""\n');
  });
});

test("a merge loses no translation and no comment, and a second one changes nothing", async () => {
  const msgids = fc.uniqueArray(
    fc.string({ unit: fc.constantFrom("file", " ", "é", '"', "\\", "\n"), minLength: 1 }),
  );
  const marks = fc.array(fc.constantFrom("", "#, fuzzy\n", "#~ "), { minLength: 1 });
  const property = fc.asyncProperty(msgids, msgids, marks, async (before, after, kinds) => {
    const entry = (msgid, msgstr) => `msgid ${textOf(msgid).literals}\nmsgstr "${msgstr}"`;
    const po = before.map((msgid, i) => {
      const kind = kinds[i % kinds.length];
      const text = entry(msgid, `T${i}.`);
      return `# C${i}.\n${kind === "#~ " ? text.replace(/^/gm, kind) : kind + text}\n`;
    });
    const pot = parse(after.map((msgid) => entry(msgid, "")).join("\n"));
    const once = printPo((await merge(parse(HEADER + po.join("")), pot, true)).catalog);
    for (const i of before.keys()) expect(once).toMatch(new RegExp(`# C${i}\\.[^T]*T${i}\\.`));
    const read = parse(once);
    const twice = (await merge(read, pot, true)).catalog.messages;
    expect(twice.map((message) => read.messages.indexOf(message))).toEqual([...read.messages.keys()]);
  });
  await fc.assert(property);
});

test("any text is read back from its literals", () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'"\\\n\t\x07x1'), fc.string({ unit: "grapheme", maxLength: 1 })),
  });
  fc.assert(fc.property(text, (value) => readText(textOf(value).literals, UTF8).value === value));
});

test.each([
  ['msgid "a"\nmsgstr "b', "a.po:2: this string has no closing quote"],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', "a.po:3: msgstr must come here"],
  ['msgid "a"\nmsgstr "\\q"', "a.po:2: the escape \\q is unknown"],
  ['msgid "a"\nmsgstr "\\351"', "a.po:2: these escapes are not valid"],
  ['msgid "a"\nmsgstr ""\n<<<<<<< HEAD', 'a.po:3: msgid must come here, not "<<<<<<< HEAD"'],
  ['msgid "a"\nmsgstr ""\n#~ msgid "a"\n#~ msgstr "A"', "a.po:3: line 1 has this msgid too"],
  ['#~ msgid "a"\nmsgstr "A"', "a.po:2: either all lines"],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[2] ""', "a.po:4: msgid must come here"],
])("%j is refused", (po, message) => {
  expect(() => parse(po)).toThrow(message);
});

test("the bit vectors give the length of the textbook's table", () => {
  const plain = (a, b) =>
    a.reduce(
      (above, byte) => {
        const row = [0];
        b.forEach((other, j) => row.push(byte === other ? above[j] + 1 : Math.max(row[j], above[j + 1])));
        return row;
      },
      new Array(b.length + 1).fill(0),
    )[b.length];
  const bytes = fc.uint8Array({ max: 3, maxLength: 130, size: "max" });
  fc.assert(fc.property(bytes, bytes, (a, b) => commonLengthWith(a)(b) === plain(a, b)));
});

test.each([
  ["de_AT", "nplurals=2; plural=(n != 1);"],
  ["fr", "nplurals=2; plural=(n > 1);"],
  ["pt", "nplurals=2; plural=(n != 1);"],
  ["pt_BR", "nplurals=2; plural=(n > 1);"],
  ["ja", "nplurals=1; plural=0;"],
  ["cs", "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"],
  ["tlh", undefined],
])("the plural rule of %s is msginit's", (language, rule) => {
  expect(pluralFormsOf(language)).toBe(rule);
});
