import { createHash } from "node:crypto";
import { SORT_KEY_VERSION, sortKey, strcoll } from "@loc/collate";
import {
  availableLocales,
  categoryNames,
  defineLocale,
  findCategory,
  LC_ALL,
  LC_COLLATE,
  LC_MONETARY,
  localeconv,
  localeOrigin,
  newlocale,
  registerCategory,
  setlocale,
  withLocale,
} from "@loc/core";
import { iswalpha, mbstowcs } from "@loc/ctype";
import { strfmon, strfmon_l } from "@loc/strfmon";
import { expect, onTestFinished, test } from "vitest";
import { glibcLocale, glibcReleases, glibcSource, useGlibc } from "./index.ts";

const BULGARIAN = "bg_BG.UTF-8";
const price = (locale = BULGARIAN) => strfmon_l(locale, "%n", 5);
const choose = (release) => onTestFinished(useGlibc(release));

test("names follow the release until that is undone, in any order", () => {
  const before = newlocale(BULGARIAN);
  const [first, second, third] = ["2.41", "2.31", "2.41"].map(useGlibc);
  expect([price(), price(before)]).toEqual(["5,00 €", "5,00 лв."]);
  third();
  expect(localeOrigin(LC_MONETARY, BULGARIAN).source).toBe("glibc 2.31");
  second();
  expect(price()).toBe("5,00 €");
  first();
  expect([price(), localeOrigin(LC_MONETARY, BULGARIAN).source]).toEqual(["5,00 лв.", "bundled"]);
});

test("releases work side by side, across await too", async () => {
  choose("latest");
  const inRelease = (release) =>
    withLocale(glibcLocale(release, { LANG: BULGARIAN, LC_COLLATE: "th_TH.UTF-8" }), async () => {
      await Promise.resolve();
      return [strfmon("%n", 5), strcoll("A", "a"), iswalpha(0x1e030)];
    });
  expect(await Promise.all(["2.36", "2.41", "2.31"].map(inRelease))).toEqual([
    ["5,00 лв.", -1, false],
    ["5,00 €", 1, true],
    ["5,00 лв.", -1, false],
  ]);
});

test.each([
  ["2.31", 497, ["C.UTF-8", "aa_ER@saaho"], ["syr", "ckb_IQ", "tok"]],
  ["2.36", 500, ["syr", "aa_ER@saaho"], ["tok"]],
  ["2.41", 509, ["tok", "ltg_LV.UTF-8"], ["en_SE.UTF-8"]],
  ["2.43", 510, ["en_SE.UTF-8"], []],
])("glibc %s has its own names", (release, count, present, absent) => {
  choose(release);
  onTestFinished(() => void setlocale(LC_ALL, "C"));
  expect(availableLocales()).toHaveLength(count + ["C", "POSIX"].length);
  expect(availableLocales()).toEqual(expect.arrayContaining(present));
  expect([...present, ...absent].map((name) => setlocale(LC_ALL, name))).toEqual([
    ...present,
    ...absent.map(() => null),
  ]);
});

test("a name that a release dropped falls back as in glibc, and a new one has its tag", () => {
  expect(localeOrigin(LC_MONETARY, glibcLocale("2.41", "aa_ER@saaho")).name).toBe("aa_ER");
  expect(glibcLocale("2.43", "en-SE").name).toBe("en_SE.UTF-8");
});

test.each(["2.28", "", 2.41, undefined, "__proto__"])("the release %j is refused, with advice", (release) => {
  for (const call of [() => useGlibc(release), () => glibcLocale(release, "C")]) {
    expect(call).toThrow(
      expect.objectContaining({
        code: "ENOENT",
        message: expect.stringMatching(/"2.31", "2.36".*"latest"/),
      }),
    );
  }
});

test.each([
  ["2.35", "The nearest are 2.31 and 2.36."],
  ["2.39-0ubuntu8", "The nearest are 2.36 and 2.41."],
  ["2.4", "The nearest is 2.31."],
  ["2.100", "The nearest is 2.43."],
])("the error for the release %s says: %s", (release, advice) => {
  expect(() => useGlibc(release)).toThrow(advice);
});

test("a later release has a later GB18030", () => {
  const read = (release) => mbstowcs(Uint8Array.of(0xfe, 0x51), glibcLocale(release, "zh_CN.GB18030"));
  expect(["2.41", "2.36", "2.43"].map(read)).toEqual(["\ue816", "\u{20087}", "\ue816"]);
});

test("a private locale's copy follows the release", () => {
  defineLocale("shop", {
    format: "loc-locale",
    version: 1,
    codeset: "UTF-8",
    categories: { LC_MONETARY: { copy: BULGARIAN } },
  });
  expect(["2.36", "2.41"].map((release) => localeconv(glibcLocale(release, "shop")).currency_symbol)).toEqual(
    ["лв.", "€"],
  );
});

test("a plugin keeps its data, and has the C values in a new locale", () => {
  const plugin = registerCategory({ name: "LC_LANGUAGE", c: { code: "" } });
  plugin.provide(({ language }) => ({ code: language }));
  expect([BULGARIAN, "tok"].map((name) => plugin.data(glibcLocale("2.41", name)).code)).toEqual(["bg", ""]);
});

test("every category of every locale is there, and the same object each time", () => {
  for (const release of glibcReleases()) {
    for (const name of glibcSource(release).names()) {
      for (const category of categoryNames().slice(0, 12).map(findCategory)) {
        const [first, second] = [1, 2].map(() => category.data(glibcLocale(release, name)));
        if (first !== second || first === category.c)
          expect.fail(`${category.name} of ${name} in ${release}`);
      }
    }
  }
});

// Users store keys. The values below never change, unless SORT_KEY_VERSION does.

test.each([
  ["2.31", "sv_SE.UTF-8", "Wåg", "3940020c1b013132f105013331320332030301ffff4601"],
  ["2.31", "C.UTF-8", "aſ😀", "4462f4fa020202020202020201"],
  ["2.41", "th_TH.UTF-8", "เก A", "420eeb420f250f010501303301a1171c036e01"],
  ["2.43", "ltg_LV.UTF-8", "ōy", "2e1e21010401040101"],
])("the key in glibc %s's %s of %j", (release, name, text, hex) => {
  expect([SORT_KEY_VERSION, Buffer.from(sortKey(text, glibcLocale(release, name))).toString("hex")]).toEqual([
    1,
    hex,
  ]);
});

test.each([
  [
    "2.31",
    "57a93d021da49eaa94c0042a6614b3b4906da0267fb769f76b50f6fd51c59da6",
    "C.UTF-8 ko_KR.EUC-KR ko_KR.UTF-8 or_IN sv_FI sv_FI.UTF-8 sv_FI@euro sv_SE sv_SE.ISO-8859-15 sv_SE.UTF-8",
  ],
  [
    "2.41",
    "6540dbdc05bcf07e7207e5cbda4031d28132242f44fd779bd81001161cde620a",
    "cv_RU lv_LV lv_LV.UTF-8 th_TH th_TH.UTF-8",
  ],
  [
    "2.43",
    "f3d0d073a8533c91e5f92e5db2ed62c34d05fecf19404c7e01145c843c281eb2",
    "cv_RU lv_LV lv_LV.UTF-8 th_TH th_TH.UTF-8",
  ],
])("the tables from which glibc %s's keys are made", (release, digest, changed) => {
  const { data } = findCategory(LC_COLLATE);
  const bundled = new Set(glibcSource("2.36").names());
  const own = [...glibcSource(release).names()]
    .filter((name) => !bundled.has(name) || data(glibcLocale(release, name)) !== data(name))
    .sort();
  const hash = createHash("sha256");
  for (const name of own) {
    const { codePoints, contractions, levels, undefinedPerByte } = data(glibcLocale(release, name));
    hash.update(`${name} ${undefinedPerByte} ${contractions}`).update(codePoints);
    for (const { position, backward, starts, weights } of levels)
      hash.update(String(position)).update(backward).update(starts).update(weights);
  }
  expect(own.filter((name) => bundled.has(name)).join(" ")).toBe(changed);
  expect(hash.digest("hex")).toBe(digest);
});
