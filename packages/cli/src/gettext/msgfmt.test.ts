import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileCatalog } from "@loc/messages/compile";
import { formatArguments, sprintf } from "@loc/numeric";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";

const problems = (po) =>
  compileCatalog(po, { check: true, formatArguments }).faults.map(({ message }) => message);
const entry = (msgid, msgstr, flag = "") => `#, ${flag}\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n`;

describe("the check of formats by sprintf's grammar", () => {
  test.each([
    ["%s has %'d files", "%d Dateien hat %s", "c-format", [/%d for argument 1.*%2\$s/, /%s for argument 2/]],
    ["%s has %'d files", "%s hat Dateien", "", [/leaves out argument 2/]],
    ["Hello, %s", "Hallo, %s %s", "", [/uses argument 2, which msgid lacks/]],
    ["%.2f left", "%d übrig", "", [/has %d for argument 1, where msgid has %f$/]],
    ["%s of %s", "%2$s von %s", "", [/bad format.*number all/]],
    ["%d%% done", "%d% ", "", [/bad format/]],
    ["%d%% off", "%d% di sconto", "", [/uses argument 2/]],
    ["50%% off", "50% di sconto", "", [/uses argument 1/]],
    ["%(name)s left", "%(Name)s ging", "", [/uses %\(Name\)/, /leaves out %\(name\)/]],
    ["%(n)d left", "%(n) übrig", "", [/bad format/]],
    ["%*d", "%d", "", [/leaves out argument 2/]],
    ["%<PRIu64> bytes", "%s Bytes", "c-format", [/where msgid has %<PRIu64>/]],
    ["Done", "Fertig: %s", "c-format", [/uses argument 1/]],
    ["%dpx wide", "%s breit", "", [/has %s/]],
  ])("%j as %j %s", (msgid, msgstr, flag, patterns) => {
    expect(problems(entry(msgid, msgstr, flag))).toEqual(
      patterns.map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test.each([
    ["%s has %'d files", "%2$d Dateien hat %1$s", ""],
    ["%(a)s and %(b)d", "%(b)i und %(a)10s, %(a)s", ""],
    ["50% off", "50 % Rabatt", ""],
    ["50% off", "%50 indirim", ""],
    ["100% sure", "100%ig sicher", ""],
    ["Save 20%", "20% sparen", ""],
    ["the % of users", "der Anteil der Nutzer", ""],
    ["Invalid %-encoding", "Ungültige %-Kodierung", ""],
    ["See https://example.org/a%2Fb", "Siehe https://example.org/de", ""],
    ["%d/%m/%Y", "%Y年%m月%d日", ""],
    ["%x, %X", "%Y年%m月%d日 %H時", ""],
    ["%s", "%d", "no-c-format"],
    ["%s {0}", "{0}", "python-brace-format"],
    ["%s", "%d", "fuzzy"],
  ])("%j as %j %s is sound", (msgid, msgstr, flag) => {
    expect(problems(entry(msgid, msgstr, flag))).toEqual([]);
  });

  test.each([
    ["n != 1", "Eine Datei in %2$s", []],
    ["n != 1", "Eine Datei in %s", [expect.stringMatching(/msgstr\[0\] has %s for argument 1/)]],
    // Form 0 is for 21 and 31 too.
    ["n % 10 != 1", "Eine Datei in %2$s", ["msgstr[0] leaves out argument 1"]],
  ])("by the rule %s, the first form may be %j or not", (rule, form, expected) => {
    const po = `${entry("", `Plural-Forms: nplurals=2; plural=${rule};`)}
      msgid "One file in %2$s" msgid_plural "%d files in %s" msgstr[0] "${form}" msgstr[1] "%d Dateien in %s"`;
    expect(problems(po)).toEqual(expected);
  });

  test("checkFormat alone still goes by the plural rule where there is no flag", () => {
    const po = `${entry("", "Plural-Forms: nplurals=2; plural=n != 1;")}
      msgid "One file" msgid_plural "%d files" msgstr[0] "Eine Datei" msgstr[1] "Dateien"`;
    const { faults } = compileCatalog(po, { checkFormat: true, formatArguments });
    expect(faults.map(({ message }) => message)).toEqual(["msgstr[1] leaves out argument 1"]);
  });

  test("a translation that passes never makes sprintf throw", () => {
    const pieces = fc.constantFrom(
      ..."%s %d %'d %1$s %2$d %1$d %3$s %.1f %c %*d %(a)s %% % x".split(" "),
      " ",
    );
    let passed = 0;
    fc.assert(
      fc.property(fc.array(pieces, { minLength: 1, maxLength: 3 }), (parts) => {
        if (problems(entry("%s has %d", parts.join(""))).length) return;
        passed++;
        expect(sprintf(parts.join(""), "Ada", 3)).toContain("Ada");
      }),
      { numRuns: 3000, examples: [[["%2$d", "%1$s"]]] },
    );
    expect(passed).toBeGreaterThan(0);
  });
});

describe("loc msgfmt", () => {
  const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
  const cwd = mkdtempSync(join(tmpdir(), "loc-msgfmt-"));
  afterAll(() => rmSync(cwd, { recursive: true }));

  function msgfmt(po, ...args) {
    writeFileSync(join(cwd, "de.po"), po);
    const { status, stderr } = spawnSync(process.execPath, [MAIN, "msgfmt", ...args], {
      cwd,
      env: {},
      encoding: "utf8",
    });
    return [status, ...stderr.trimEnd().split("\n")];
  }

  test("lists every fault with its line, and leaves the old output", () => {
    writeFileSync(join(cwd, "de.mo"), "old");
    expect(
      msgfmt(
        entry("%s", "%d") + entry("a", "") + entry("b\\n", "c"),
        "-c",
        "--statistics",
        "-o",
        "de.mo",
        "de.po",
      ),
    ).toEqual([
      1,
      "de.po:3: msgstr has %d for argument 1, where msgid has %s.",
      "de.po:9: msgstr and msgid must both end with \\n, or neither.",
      "2 translated messages, 1 untranslated message.",
      "loc: de.po has 2 errors, so nothing was written.",
    ]);
    expect(readFileSync(join(cwd, "de.mo"), "utf8")).toBe("old");
  });

  test("only --check counts plural forms", () => {
    const po = `${entry("", "Plural-Forms: nplurals=3; plural=n < 2 ? 0 : n % 1000000 ? 2 : 1;")}
      msgid "a" msgid_plural "b" msgstr[0] "c" msgstr[1] "d"`;
    expect(msgfmt(po, "--check-format", "de.po")).toEqual([0, ""]);
    expect(msgfmt(po, "--check", "de.po")[0]).toBe(1);
  });

  test("a catalog with no message gives no file, and says so", () => {
    expect(msgfmt(entry("a", ""), "-o", "none.mo", "de.po")).toEqual([
      0,
      "loc: warning: de.po has no header and no translation, so nothing was written.",
    ]);
    expect(existsSync(join(cwd, "none.mo"))).toBe(false);
  });

  test.each([
    [["-o", "./de.po", "de.po"], /is the source itself/],
    [["--java", "de.po"], /GNU msgfmt has -j or --java, but/],
    [["."], /Cannot read \./],
  ])("refuses %j", (args, message) => {
    expect(msgfmt(entry("a", "b"), ...args)).toEqual([1, expect.stringMatching(message)]);
  });
});
