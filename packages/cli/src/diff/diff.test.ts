import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const FIXTURES = fileURLToPath(new URL("../../../system/src/fixtures", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "loc-diff-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function diff(args, input = "", env = {}) {
  const options = { cwd, env, input, encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, "diff", ...args.split(" ")], options);
  return { status, stdout, stderr };
}

function write(name, contents) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), contents);
}

const order = (letters) =>
  `LC_COLLATE\norder_start forward\n${letters.join("\n")}\nUNDEFINED\norder_end\nEND LC_COLLATE\n`;

cpSync(join(FIXTURES, "compiled/shop"), join(cwd, "server/shop"), { recursive: true });
cpSync(join(FIXTURES, "compiled/big-endian"), join(cwd, "mainframe/shop"), { recursive: true });
cpSync(join(FIXTURES, "compiled/shop/LC_COLLATE"), join(cwd, "partial/shop/LC_COLLATE"));
write("locale-archive", gunzipSync(readFileSync(join(FIXTURES, "locale-archive.gz"))));
write("old/base", order(["<U0061>", "<U0062>"]));
write("new/locales/base", order(["<U0062>", "<U0061>"]));
for (const folder of ["old", "new/locales"])
  write(`${folder}/xx_XX`, 'LC_COLLATE\ncopy "base"\nEND LC_COLLATE\n');
write("twice/xx_XX", order(["<U0061>", "<U0062>"]).replace("forward", "forward;forward"));
write("lone/en_US", 'LC_COLLATE\ncopy "iso14651_t1"\nEND LC_COLLATE\n');
mkdirSync(join(cwd, "empty"));

test("the summary names each changed order, and the locales of one side", () => {
  expect(diff("--to 2.41 --only LC_COLLATE")).toEqual({
    status: 1,
    stdout: `From glibc 2.36 to glibc 2.41: changes in 5 of 499 locales
  LC_COLLATE  order    5  cv_RU lv_LV lv_LV.UTF-8 th_TH th_TH.UTF-8
Only in glibc 2.36: aa_ER@saaho
Only in glibc 2.41: crh_RU gbm_IN kv_RU ltg_LV.UTF-8 mdf_RU scn_IT ssy_ER su_ID tok zgh_MA
`,
    stderr: "",
  });
});

test("--json, from the release of LOC_GLIBC", () => {
  const { status, stdout } = diff("--to 2.36 --json --only LC_MONETARY hr_HR.UTF-8 de", "", {
    LOC_GLIBC: "2.31",
  });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      from: "glibc 2.31",
      locales: [
        {
          name: "hr_HR.UTF-8",
          differences: [{ keyword: "int_curr_symbol", from: "HRK ", to: "EUR " }, { from: "kn" }],
        },
        { name: "de", differences: [] },
      ],
    },
  ]);
});

test.each([
  ["--from server --to mainframe", 0],
  ["--from locale-archive --to server shop", 0],
  ["--from partial --to server --only LC_COLLATE", 0],
  ["--from ubuntu:22.04 --to debian:12 en_US.utf8", 0],
  ["--from rhel:8 --to 2.35-0ubuntu3 --only LC_COLLATE german", 0],
  ["--from rhel:8 --to 2.35 --only LC_CTYPE german", 1],
  ["--from alpine --to 2.36 --only LC_COLLATE C.UTF-8", 0],
  ["--from 2.43 --to 2.44 en_US.UTF-8", 1],
  ["--from rhel:8 --to rhel:8 --only LC_COLLATE C.UTF-8", 1],
  ["--from server --to rhel:9 shop", 1],
])("%s has the status %d", (args, status) => {
  expect(diff(args)).toMatchObject({ status, stderr: "" });
});

test("for a system it compares order, case and classes, and says so", () => {
  expect(diff("--from ubuntu:20.04 --to 2.34 en_US.UTF-8 sv_SE.UTF-8")).toEqual({
    status: 1,
    stdout: `en_US.UTF-8: changes from ubuntu:20.04 to glibc 2.34
  LC_COLLATE  order    same
  LC_CTYPE    case     changed: Unicode 13 changed the case of 6 characters.
  LC_CTYPE    classes  changed: Unicode 13 added characters to classes such as alpha.
sv_SE.UTF-8: changes from ubuntu:20.04 to glibc 2.34
  LC_COLLATE  order    "W" < "va" -> "W" > "va"
  LC_CTYPE    case     changed: Unicode 13 changed the case of 6 characters.
  LC_CTYPE    classes  changed: Unicode 13 added characters to classes such as alpha.
For ubuntu:20.04 and glibc 2.34, loc compares order, case and classes, and nothing else.
`,
    stderr: "",
  });
});

test("a summary of two systems keeps what changed apart from what may differ", () => {
  const { status, stdout } = diff("--from 2.39 --to 2.40");
  expect(status).toBe(1);
  expect(stdout).toMatch(/order +3 {2}cv_RU lv_LV lv_LV.UTF-8\nThese may differ.*ar_SA.*sl_SI/s);
});

test.each(["sl_SI.UTF-8", "ar_SA"])("between two bundled releases, %s gets a note", (name) => {
  expect(diff(`--from 2.31 --to 2.36 --only LC_COLLATE ${name}`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/no changes.*\n.*Debian patches/),
  });
});

test.each([
  ["--from old --to new", 1, "changes to the rules"],
  ["--from old --to old", 0, "no changes to the rules"],
  ["--from old --to twice", 1, "may differ: The tables differ"],
])("%s, which are sources, is no verdict on an upgrade", (sides, status, text) => {
  expect(diff(`${sides} --only LC_COLLATE xx_XX.UTF-8`)).toEqual({
    status,
    stdout: expect.stringContaining(text),
    stderr: expect.stringMatching(/^loc: warning: old holds sources.*no verdict on an upgrade/),
  });
});

test.each([
  // localedef changed, though the source did not.
  ["--from ubuntu:20.04 --to 2.36 ko_KR.UTF-8", "金\n힣\n", 1, '"金" < "힣" -> "金" > "힣"'],
  // strcoll changed.
  ["--from 2.17 --to 2.36 en_US.UTF-8", "김中\n😀中\n", 1, "may differ"],
  ["--from rhel:8 --to rhel:9 sv_SE.UTF-8", "Ahl\nVik\n", 0, "these lines alone"],
  ["--from rhel:9 --to rhel:10 en_US.UTF-8", "a\n\u{10570}\n", 1, "Line 2 holds"],
  ["--from rhel:9 --to debian:12 sl_SI.UTF-8", "a\n", 1, "may differ"],
  ["--from alpine --to debian:12 --only LC_COLLATE en_US.UTF-8", "a\nB\n", 1, '"B" < "a" -> "B" > "a"'],
])("--lines %s, of %j", (args, input, status, text) => {
  expect(diff(`--lines - ${args}`, input, { LANG: "C.UTF-8" })).toMatchObject({
    status,
    stdout: expect.stringContaining(text),
  });
});

test.each([
  ["Ahl\nBerg\n", 0, "no changes to the lines"],
  ["\ufeffVik\r\nWahl\r\n", 1, 'lines 2 and 1: "Wahl" < "Vik" -> "Wahl" > "Vik"'],
  ["a\n\u2c2f\n", 1, 'tolower  line 2: "\u2c2f" -> "\u2c5f"'],
  [[..."abcdefg"].map((letter) => `w${letter}\nv${letter}z\n`).join(""), 1, "order  and 2 more"],
  ["Vz\x1b[2J\nWa\n", 1, '"Vz<U001B>[2J"'],
])("--lines of %j", (input, status, text) => {
  expect(diff("--from 2.31 --to 2.36 --lines - sv_SE.UTF-8", input)).toMatchObject({
    status,
    stdout: expect.stringContaining(text),
  });
});

test.each([
  ["--from ubuntu", "no file or folder. Name one, or a version of glibc"],
  ["--from ubuntu:22.10", "ubuntu:22.04"],
  ["--glibc 2.35", "The nearest are 2.31 and 2.36"],
  ["2.31 2.36 sv_SE", "loc diff --from 2.31 --to 2.36 sv_SE"],
  ["--from 2.35 --only LC_COLLATE,LC_TIME", "knows only LC_COLLATE and LC_CTYPE"],
  ["--from 2.35 en_UK", "Did you mean en_GB"],
  ["--from 2.31 en-US-x-icu", "ICU"],
  ["--from 2.35 en-US-x-icu", "ICU"],
  ["--from server --to server en-US-x-icu", "ICU"],
  ["--from musl --to server en-US-x-icu", "ICU"],
  ["--from 2.31 syr", 'In glibc 2.31: Unknown locale "syr"'],
  ["--from server de_DE.UTF-8", 'In server: Unknown locale "de_DE.UTF-8". There are: shop.'],
  ["--from server", "no locale in common"],
  ["--from partial --to server", "shop lacks LC_CTYPE"],
  ["--from server/shop", "Name the folder that holds it"],
  ["--from empty", "holds no locales"],
  ["--from lone --only LC_COLLATE en_US.UTF-8", "iso14651_t1"],
  ["--only LC_ORDER", "Unknown category"],
  ["--lines missing", "Cannot read missing"],
  ["--lines -", "no lines"],
  ["--lines - --only LC_TIME", "Keep LC_COLLATE or LC_CTYPE"],
  ["--nonesuch", "unknown option"],
])("%s is trouble", (args, message) => {
  expect(diff(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
