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
  ["--from old --to new --only LC_COLLATE xx_XX.UTF-8", 1],
  ["--from old --to old --only LC_COLLATE", 0],
])("%s has the status %d", (args, status) => {
  expect(diff(args)).toMatchObject({ status, stderr: "" });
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
  ["--from 2.28", "no release that loc has: 2.31, 2.36"],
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
