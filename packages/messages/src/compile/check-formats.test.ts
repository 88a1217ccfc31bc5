import fc from "fast-check";
import { expect, test } from "vitest";
import { compileCatalog } from "../compile.ts";

const FLAGS = ["c", "python", "python-brace", "javascript", "php", "sh", "qt"];

const header = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n';
const entry = (flags, msgid, msgstr) => `#, ${flags}\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const plural = (flags, msgid, msgidPlural, one, many) =>
  `${header}#, ${flags}\nmsgid "${msgid}"\nmsgid_plural "${msgidPlural}"\nmsgstr[0] "${one}"\nmsgstr[1] "${many}"\n`;
const faultsOf = (po, check = false) =>
  compileCatalog(po, { checkFormat: true, check }).faults.map(
    ({ severity, message }) => `${severity}: ${message}`,
  );

// GNU msgfmt 0.21 refuses each of these.
test.each([
  ["python-brace", "{folder}", "{Ordner}", /uses \{Ordner\}, which msgid lacks/],
  ["python-brace", "{n:.2f}", "{n}", /leaves out \{n:\.2f\}/],
  ["python-brace", "{n}", "{n", /bad Python brace format: "\{n" is no placeholder/],
  ["qt", "%1", "%3", /uses %3, which msgid lacks/],
  ["qt", "%1", "%L1", /has %L1, but/],
  ["sh", "$file", "$Datei", /uses \$Datei/],
  ["sh", "$file", "${file:-x}", /bad shell format.*\$name or/],
  ["javascript", "%j", "%s", /has %s for argument 1, where msgid has %j$/],
  ["php", "%s %d", "%d %s", /number them, as in %2\$s/],
  ["python", "%(a)r", "%(b)r", /uses %\(b\)/],
  ["python", "%s %d", "%2$d %1$s", /Python cannot number arguments/],
  ["python", "%s %d", "%d %s", /^(?![^]*%2\$)[^]*must name them/],
  ["c", "%ld", "%d", /has %d for argument 1, where msgid has %ld$/],
  ["c", "%s: %m", "%d: %m", /has %d for argument 1/],
  ["c", "%s is 50% off", "%d", /leaves out argument 2/],
  ["c", "%s %s", "%2$s", /"%2\$s" skips an earlier argument/],
  ["c", "%s %s", "%2$s %s", /"%s" mixes two styles/],
  ["c", "%s", "%1$s %1$d", /"%1\$d" gives its argument a second type/],
])("%s-format refuses %j as %j", (flag, msgid, msgstr, problem) => {
  const faults = faultsOf(entry(`${flag}-format`, msgid, msgstr));
  expect(faults[0]).toMatch(/^error: msgstr /);
  expect(faults.join("\n")).toMatch(problem);
});

// And it passes each of these.
test.each([
  ["python-format", "%s", "%r"],
  ["php-format", "%10s", "%'*10s"],
  ["php-format", "%s %d", "%2$d %s"],
  ["c-format", "%s", "%s: %m"],
  ["c-format", "%d", "%Id"],
  ["sh-format", "$a", "${a}s"],
  ["qt-format", "%1 %2", "%2 %1 %1"],
  ["python-brace-format", "{} of {}", "{1} von {0}"],
  ["c-format, no-c-format", "%s", "%d"],
])("%s passes %j as %j", (flags, msgid, msgstr) => {
  expect(faultsOf(entry(flags, msgid, msgstr))).toEqual([]);
});

// GNU's passes these too, but Python's str.format raises an error for each.
test.each([
  [entry("python-brace-format", "{} left", "{} von {}"), /uses \{1\}/],
  [entry("python-brace-format", "{name!r}", "{Name!r}"), /uses \{Name\}/],
  [entry("python-brace-format", "{} {}", "{} {1}"), /mixes two styles/],
  [entry("python-brace-format", "{name}", "{name}}"), /"\}" is no placeholder/],
  [plural("python-brace-format", "{n} file", "{n} files", "{Zahl} Datei", "{n} Dateien"), /uses \{Zahl\}/],
])("%j would fail in Python", (po, problem) => {
  expect(faultsOf(po)[0]).toMatch(problem);
});

test.each([
  ["c-format", "%d", false, []],
  ["c-format", "%d", true, ["error: msgstr[1] leaves out argument 1"]],
  ["c-format, range: 1..2", "%d", true, []],
  ["c-format, range: 1..3", "%d", true, ["error: msgstr[1] leaves out argument 1"]],
  ["python-format", "%(n)d", false, []],
  ["python-format", "%d", false, [0, 1].map((i) => `error: msgstr[${i}] leaves out argument 1`)],
])("with %s, forms may leave %s out or not, where check is %s", (flags, placeholder, check, faults) => {
  expect(faultsOf(plural(flags, "one", placeholder, "eine", "zwei"), check)).toEqual(faults);
});

test("other format flags give one warning for the file", () => {
  const po =
    entry("perl-format", "%s", "%d") + entry("java-format", "{0}", "x") + entry("perl-format", "%d", "x");
  expect(faultsOf(po)).toEqual([
    expect.stringMatching(/^warning: .*not checked as perl-format, java-format,/),
  ]);
});

test("a msgid that does not suit its flag gives a warning", () => {
  expect(faultsOf(entry("c-format", "%(name)s", "%d"))).toEqual([
    expect.stringMatching(/^warning: this entry was not checked, since its msgid is a bad C format/),
  ]);
});

test("check without formatArguments leaves formats alone", () => {
  expect(compileCatalog(entry("c-format", "%s", "%d"), { check: true }).faults).toEqual([]);
});

test.each(FLAGS)("in %s-format, any text is a sound translation of itself", (flag) => {
  const text = fc.string({ unit: fc.constantFrom(..."%%%${{}}()[]12.:*'!<lsdaIL ") });
  fc.assert(
    fc.property(text, (msgid) => {
      expect(faultsOf(entry(`${flag}-format`, msgid, msgid)).join()).not.toMatch(/^error/);
    }),
    { numRuns: 500 },
  );
});
