import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileCatalog } from "@loc/messages/compile";
import { describe, expect, onTestFinished, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const [DE, FR, MO] = ["de/LC_MESSAGES/app.po", "fr/LC_MESSAGES/app.po", "de/LC_MESSAGES/app.mo"];

const header = (charset = "UTF-8") => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n`;
const entry = (msgid, msgstr = "") => `\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const POT = header() + entry("Size") + entry("%d left");
const WHOLE = header() + entry("Size", "Größe") + entry("%d left", "noch %d");
const BEHIND = header() + entry("Size", "Größe");
const UPDATED = BEHIND + entry("%d left");

function project(files) {
  const cwd = fs.mkdtempSync(join(tmpdir(), "loc-catalogs-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const at = (name) => join(cwd, name);
  for (const [name, contents] of Object.entries({ "app.pot": POT, ...files })) {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), contents);
  }
  const run = (flags = "", before = "") => {
    const script = `${before}\nexec "$0" "$1" catalogs . --template app.pot ${flags}`;
    const env = { PATH: process.env.PATH };
    return spawnSync("sh", ["-c", script, process.execPath, MAIN], { cwd, env, encoding: "utf8" });
  };
  return { at, run, read: (name, encoding = "utf8") => fs.readFileSync(at(name), encoding) };
}

describe("the check", () => {
  test("passes untranslated and fuzzy messages, and prints a table", () => {
    const fuzzy = `${header()}\n#, fuzzy${entry("Size", "Taille")}${entry("%d left")}`;
    expect(project({ [DE]: WHOLE, [FR]: fuzzy, "it/LC_MESSAGES/other.po": "?" }).run()).toMatchObject({
      status: 0,
      stderr: "",
      stdout:
        "Language  Translated  Fuzzy  Untranslated  Complete  Status\n" +
        "de        2           0      0             100%      ok\n" +
        "fr        0           1      1             0%        ok\n",
    });
  });

  test.each([
    [{ [DE]: WHOLE.replace("noch %d", "noch %s") }, /app.po:8: msgstr/],
    [{ [DE]: BEHIND }, /out of step.*lacks "%d left"/],
    [{ [DE]: WHOLE + entry("Old", "Alt") }, /out of step.*still has "Old"/],
    [{ [DE]: WHOLE, [MO]: compileCatalog(BEHIND).mo }, /app.mo differs/],
    [{ [DE]: WHOLE, [MO]: compileCatalog(WHOLE).mo.subarray(0, 99) }, /app.mo differs/],
    [{ [DE]: "" }, /neither a header nor a translation/],
    [{}, /There is no catalog/],
  ])("fails, case %#", (files, message) => {
    expect(project(files).run()).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test("takes a .mo file of another layout and charset by its messages", () => {
    const macro = (msgstr) => `\n#, c-format${entry("%<PRIu64> bytes", msgstr)}`;
    const po = WHOLE + macro("%<PRIu64> B");
    const statusWith = (text) => {
      const { mo } = compileCatalog(Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1"), {
        bigEndian: true,
      });
      return project({ "app.pot": POT + macro(""), [DE]: po, [MO]: mo }).run().status;
    };
    expect([statusWith(po), statusWith(WHOLE + macro("%<PRIu64> Bytes"))]).toEqual([0, 1]);
  });
});

describe("--update", () => {
  const shiftJis = (text) =>
    Buffer.from(text.replace("UTF-8", "SHIFT_JIS").replace("Größe", "\x95\x5c\\t~"), "latin1");

  test.each([
    ["with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["in Latin-1", (text) => Buffer.from(text.replace("UTF-8", "ISO-8859-1"), "latin1")],
    ["in Shift JIS, with a backslash's byte in a character", shiftJis],
    [
      "with a stray byte in a comment",
      (text) => Buffer.concat([Buffer.from("# Jos\xe9\n", "latin1"), Buffer.from(text)]),
    ],
  ])("keeps a catalog %s so", (_, save) => {
    const { run, read } = project({ [DE]: save(BEHIND) });
    expect(run("--update")).toMatchObject({ status: 0, stderr: "" });
    expect(read(DE, "latin1")).toBe(save(UPDATED).toString("latin1"));
  });

  test("turns to UTF-8 when the charset lacks a new character", () => {
    const po = Buffer.from(BEHIND.replace("UTF-8", "ISO-8859-1").replace("ß", "\\337"), "latin1");
    const { run, read } = project({ "app.pot": POT + entry("…"), [DE]: po });
    expect(run("--update").stderr).toMatch(/now in UTF-8/);
    expect(read(DE)).toBe(UPDATED + entry("…"));
  });

  test("does not touch a catalog for its layout or the template's date", () => {
    const dated = (text, year) => text.replace("Content-Type", `POT-Creation-Date: ${year}\\nContent-Type`);
    const po = dated(WHOLE, 2020).replace('\nmsgid "Size"', '#: a:1\n#: b:2\nmsgid  "Si" "ze"');
    const { at, run } = project({
      "app.pot": dated(POT, 2021).replace('msgid "S', "#: a:1 b:2\n$&"),
      [DE]: po,
    });
    fs.utimesSync(at(DE), 1, 1);
    expect(run("--update").stdout).toMatch(/up to date/);
    expect(fs.statSync(at(DE)).mtimeMs).toBe(1000);
  });

  test.each([
    ["", /has no messages/],
    [header(), /has no messages/],
    [POT.slice(0, -3), /app.pot:8:/],
  ])("changes nothing with the template %j", (pot, message) => {
    const { run, read } = project({ "app.pot": pot, [DE]: WHOLE });
    expect(run("--update")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(read(DE)).toBe(WHOLE);
  });

  test.each([`${BEHIND}=======\n`, Buffer.from(BEHIND, "latin1")])(
    "leaves broken catalog %# and goes on",
    (po) => {
      const { run, read } = project({ [DE]: po, [FR]: BEHIND });
      expect(run("--update").status).toBe(1);
      expect([read(DE, null), read(FR)]).toEqual([Buffer.from(po), UPDATED]);
    },
  );

  test.each([0o644, 0o664])("leaves a catalog of mode %i whole when the new one finds no room", (mode) => {
    const { at, run, read } = project({ "app.pot": POT + entry("long".repeat(9999)), [DE]: WHOLE });
    fs.chmodSync(at(DE), mode);
    expect(run("--update", "trap '' XFSZ; ulimit -f 8")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Cannot write/),
    });
    expect([read(DE), fs.readdirSync(dirname(at(DE)))]).toEqual([WHOLE, ["app.po"]]);
  });

  test.each([fs.symlinkSync, fs.linkSync])("writes through link %#", (link) => {
    const { at, run, read } = project({ "real.po": BEHIND, [MO]: "" });
    link(at("real.po"), at(DE));
    run("--update");
    expect([read("real.po"), read(DE)]).toEqual([UPDATED, UPDATED]);
  });

  test("prints the plural forms that have no place left", () => {
    const po = `${header()}\nmsgid "Size"\nmsgid_plural "Sizes"\nmsgstr[0] "Größe"\nmsgstr[1] "Größen"\n`;
    expect(project({ [DE]: po }).run("--update").stderr).toMatch(/no longer plural.*"Größen"/);
  });
});

describe("--add", () => {
  test("starts catalogs that pass the check", () => {
    const { run, read } = project({ "app.pot": `${POT}\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\n` });
    expect(run("--add pt-BR --add sr@latin").status).toBe(0);
    expect(run("--add tlh --plural-forms 'nplurals=1; plural=0;'").status).toBe(0);
    expect(read("sr@latin/LC_MESSAGES/app.po")).toMatch(/Language: sr@latin[^]*msgstr\[2\] ""\n$/);
    expect(run()).toMatchObject({ status: 0, stdout: expect.stringMatching(/pt_BR.*\nsr@latin.*\ntlh/) });
  });

  test.each([
    ["--add fr", /app.po exists/],
    ["--add de --compile", /app.mo exists/],
    ["--add ../it", /no language's code/],
    ["--add tlh", /--plural-forms/],
    ["--add tlh --plural-forms 'nplurals=1; plural=n;'", /gives form 1/],
  ])("refuses %s, and adds no other", (flags, message) => {
    const { at, run, read } = project({ [FR]: WHOLE, [MO]: "only copy" });
    expect(run(`--add es ${flags}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect([read(FR), read(MO), fs.existsSync(at("es"))]).toEqual([WHOLE, "only copy", false]);
  });
});

describe("--compile", () => {
  test("writes the catalogs that have no error", () => {
    const { at, run, read } = project({ [DE]: WHOLE, [MO]: "old", [FR]: WHOLE.replace("noch %d", "%s") });
    expect(run("--compile").status).toBe(1);
    expect(read(MO, null)).toEqual(Buffer.from(compileCatalog(WHOLE).mo));
    expect(fs.readdirSync(dirname(at(FR)))).toEqual(["app.po"]);
  });

  test("never writes through a link into a catalog", () => {
    const { at, run, read } = project({ [DE]: WHOLE, [FR]: WHOLE });
    fs.symlinkSync(at(FR), at(MO));
    expect(run("--compile").status).toBe(1);
    expect(read(FR)).toBe(WHOLE);
  });
});
