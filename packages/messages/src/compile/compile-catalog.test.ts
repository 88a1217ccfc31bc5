import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCatalog } from "../catalog/read-catalog.ts";
import { compileCatalog } from "../compile.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const header = (charset, rule = "nplurals=2; plural=n != 1;") =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;
const faultsOf = (po, options) =>
  compileCatalog(po, options).faults.map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
const plural = (...forms) =>
  `msgid "a"\nmsgid_plural "b"\n${forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join("")}`;

test("shop.po compiles to the bytes that GNU msgfmt wrote", () => {
  const { mo, ...rest } = compileCatalog(fixture("shop.po"));
  expect(Buffer.from(mo).toString("hex")).toBe(fixture("shop.mo").toString("hex"));
  expect(rest).toEqual({ faults: [], translated: 6, fuzzy: 1, untranslated: 1 });
});

test("any messages come back from the .mo, in either byte order", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  const pairs = fc.uniqueArray(fc.tuple(text, text), { selector: ([msgid]) => msgid });
  const quoted = (s) => `"${s.replace(/["\\]/g, "\\$&")}"`;
  fc.assert(
    fc.property(pairs, fc.boolean(), (messages, bigEndian) => {
      const po = messages.map(([msgid, msgstr]) => `msgid ${quoted(msgid)}\nmsgstr ${quoted(msgstr)}\n`);
      const { mo } = compileCatalog(po.join(""), { bigEndian });
      const catalog = readCatalog(mo, "test");
      expect(mo[0]).toBe(bigEndian ? 0x95 : 0xde);
      expect(messages.map(([msgid]) => [msgid, ...catalog.find(undefined, msgid)])).toEqual(messages);
    }),
  );
});

test("a damaged file gives a .mo that can be read, or errors with lines", () => {
  const whole = fixture("shop.po");
  const edits = fc.array(fc.tuple(fc.integer({ min: 4, max: whole.length - 1 }), fc.nat(255)), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(edits, (changes) => {
      const bytes = Uint8Array.from(whole);
      for (const [offset, byte] of changes) bytes[offset] = byte;
      const { mo, faults } = compileCatalog(bytes, { check: true });
      expect(!mo).toBe(faults.some(({ severity, line }) => severity === "error" && line >= 1));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["ISO-8859-1", "\xE4", []],
  ["SHIFT_JIS", "\x95\x5C", []],
  ["JOHAB", "\x88\x61", [expect.stringMatching(/^5 warning: loc cannot read this as "JOHAB"/)]],
])("%s keeps its bytes", (charset, bytes, faults) => {
  const po = Buffer.from(`${header(charset)}msgid "a"\nmsgstr "${bytes}"`, "latin1");
  expect(Buffer.from(compileCatalog(po).mo).toString("latin1")).toContain(`\0${bytes}\0`);
  expect(faultsOf(po)).toEqual(faults);
});

test.each(["ISO-8859-1", "CHARSET"])("a Unicode file that declares %s is compiled as UTF-8", (charset) => {
  const po = Buffer.from(`\uFEFF${header(charset)}msgid "a"\nmsgstr "€"`);
  expect(Buffer.from(compileCatalog(po).mo).toString()).toMatch(/charset=UTF-8\n[^]*€/);
  expect(faultsOf(po)).toEqual([expect.stringMatching(/^1 warning: .*UTF-8 replaces/)]);
});

test("fuzzy messages are kept on request", () => {
  const { mo, fuzzy } = compileCatalog(fixture("shop.po"), { useFuzzy: true });
  expect([readCatalog(mo, "test").find(undefined, "Close"), fuzzy]).toEqual([["Blisko"], 1]);
});

test("a file that is no catalog gives a bounded list", () => {
  const faults = faultsOf('msgid "a"\n'.repeat(20_000));
  expect([faults.length, faults.at(-1)]).toEqual([10_001, expect.stringMatching(/too many/)]);
});

test("every fault is listed, past syntax errors too", () => {
  const entries = [
    'msgid "a\nmsgstr "b"',
    'msgid "c"\nmsgstr "\\q"',
    'msgid "d"\nmsgid "e"\nmsgstr "f"',
    'msgid "e"\nmsgstr "g"',
    'msgid "h\\n"\nmsgstr "i"',
    'msgid "j"\nmsgstr ""\n"\xF6"',
    "stray",
  ];
  expect(faultsOf(Buffer.from(entries.join("\n\n"), "latin1"))).toEqual(
    [
      /^1 .*no closing quote/,
      /^5 .*escape/,
      /^8 .*msgstr must/,
      /^11 .*line 8 has/,
      /^15 .*both end with/,
      /^19 .*not valid UTF-8/,
      /^21 .*"stray"/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([
  [plural("x", "y"), /^1 error: the header needs/],
  [header("UTF-8", "nplurals=INTEGER; plural=EXPRESSION;") + plural("x", "y"), /^3 error: the header needs/],
  [header("UTF-8", "nplurals=2; plural=n >;"), /^3 error: the plural rule "n >" needs/],
  [header("UTF-8", "nplurals=2; plural=n;"), /^3 error: .*form 2 for n = 2, but nplurals is 2/],
  [header("UTF-8", "nplurals=2; plural=1/n;"), /^3 error: .*divides by zero for n = 0/],
  [header("UTF-8") + plural("x"), /^7 error: nplurals is 2, but this message has 1 form$/],
  [header("UTF-8") + plural("x", "y", "z"), /^7 error: .*has 3 forms/],
  [header("UTF-8") + plural("x", ""), /^8 error: msgstr\[1\] is empty/],
])("the check finds the fault of %j", (po, fault) => {
  expect([faultsOf(po), faultsOf(po, { check: true })]).toEqual([[], [expect.stringMatching(fault)]]);
});

test.each([fixture("shop.mo"), null])("what is no .po throws EINVAL: %#", (source) => {
  expect(() => compileCatalog(source)).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test.each([
  ["bad %<PRIu64> %", "bad %<PRIu64> %"],
  ["%2$<PRIu64>", "%2$<PRIu64>"],
  ["%s %1$<PRIu64>", "%s %1$<PRIu64>"],
  ["good %<PRIu64> %%", "good %lu %%"],
])("macros expand only in a valid C format: %j is %j in the .po and the .mo", (written, stored) => {
  const po = `#, c-format\nmsgid "${written}"\nmsgstr "${written}!"`;
  for (const contents of [po, compileCatalog(po).mo])
    expect(readCatalog(contents, "test").find(undefined, stored)).toEqual([`${stored}!`]);
});

test.each(["#\0", "#x\0\0", "\n#\0\0", "#\0 \0"])("a file may begin with the comment %j", (comment) => {
  const po = `${comment}\nmsgid "a"\nmsgstr "b"\n`;
  for (const contents of [po, Buffer.from(po), compileCatalog(Buffer.from(po)).mo])
    expect(readCatalog(contents, "test").find(undefined, "a")).toEqual(["b"]);
});

test("UTF-16 without a mark may begin with a comment", () => {
  expect(compileCatalog(Buffer.from('#\nmsgid "a"\nmsgstr "b"\n', "utf16le")).translated).toBe(1);
});

test.each([
  ['msgid "a"\nmsgstr "b"\n#~ msgid "a"\n#~ msgstr "c"', [/^3 error: line 1 has this msgid too/]],
  ['#~ msgid "a"\n#~ msgstr ""\n#~ msgid ""\n#~ "a"\n#~ msgstr ""', [/^3 error: line 1 has/]],
  ['#~ msgid "a"\n#~ b', [/^2 error: msgstr must come here/]],
  ['msgid "a"\nmsgstr "b"\n#~| msgid "a"\n#~ msgctxt "c"\n#~ msgid "a"\n#~ msgstr "c"', []],
])("obsolete entries are read as GNU msgfmt reads them: %j", (po, faults) => {
  expect(faultsOf(po)).toEqual(faults.map((fault) => expect.stringMatching(fault)));
});

test.each([
  ["", true],
  ['msgid "a"\nmsgstr ""', true],
  [header("UTF-8"), undefined],
])("%j is empty: %s", (po, isEmpty) => {
  expect([compileCatalog(po).isEmpty, faultsOf(po)]).toEqual([isEmpty, []]);
});
