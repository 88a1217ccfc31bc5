import { createHash } from "node:crypto";
import { availableLocales } from "@loc/core";
import { expect, test } from "vitest";
import { collate } from "./category.ts";
import { SORT_KEY_VERSION, sortKey, sortKeyInto, strxfrm } from "./index.ts";

// Users store keys. If a value below changes, other than by a new locale, SORT_KEY_VERSION must too.

test.each([
  ["en_US.UTF-8", "abc", "0f111301050105013a3c3e01"],
  ["en_US.UTF-8", "Abc", "0f11130105013304016e3c3e01"],
  ["en_US.UTF-8", "\u0001", "01010102020201"],
  ["de_DE.UTF-8", "Größe", "1b312b333317012f320c3132f10401332f32033203320303017a5c57205f2b4201"],
  [
    "de_DE.UTF-8",
    "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaA",
    "0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f011a0a011a2b33013a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a3a6e01",
  ],
  ["sv_SE.UTF-8", "Åsa", "42020c330f010601340334030401ff5e3a01"],
  ["cs_CZ.UTF-8", "chata", "140c052b050107010701ff3a603a01"],
  ["fr_CA.UTF-8", "côté", "132b351701313205303208030109013e571a60431701"],
  ["ru_RU.UTF-8", "ёж", "4202b94202bb0131320c03010501a1056da1057201"],
  ["zh_CN.UTF-8", "中a", "0f6331100103010301ff3a01"],
  ["ja_JP.UTF-8", "あ", "62033401"],
  ["en_US.UTF-8", "한😀", "010101020202020202020202231be501"],
  ["en_US.UTF-8", "", ""],
  ["C", "aé€😀\ud800", "61c3a9e282acf09f9880eda080"],
])("the key in %s of %j", (locale, text, hex) => {
  expect(SORT_KEY_VERSION).toBe(1);
  expect(Buffer.from(sortKey(text, locale)).toString("hex")).toBe(hex);
  expect(strxfrm(text, locale)).toBe(Buffer.from(hex, "hex").toString("latin1"));
});

test("sortKeyInto writes as much of a key as it may, and nothing around it", () => {
  const buffer = Buffer.alloc(14, 0xee);
  expect(sortKeyInto(buffer, 1, 2, "abc", "en_US.UTF-8")).toBe(2);
  expect(buffer.toString("hex")).toBe(`ee0f11${"ee".repeat(11)}`);
  expect(sortKeyInto(buffer, 1, 13, "abc", "en_US.UTF-8")).toBe(12);
  expect(buffer.toString("hex")).toBe("ee0f111301050105013a3c3e01ee");
});

test.each([
  [new Uint8Array(9), -1, 1],
  [new Uint8Array(9), 5, 5],
  [new Uint8Array(9), 0, 0.5],
  [new Uint16Array(9), 0, 1],
  [[0], 0, 1],
])("sortKeyInto refuses a bad buffer or place: %#", (buffer, offset, length) => {
  expect(() => sortKeyInto(buffer as never, offset, length, "a")).toThrow(
    expect.objectContaining({ code: "EINVAL" }),
  );
});

test("the tables from which keys are made, in all locales", () => {
  const digests = new Map<object, string>();
  const all = createHash("sha256");
  for (const locale of availableLocales()) {
    const { codePoints, contractions, levels, undefinedPerByte } = collate.data(locale);
    if (!digests.has(levels)) {
      const hash = createHash("sha256").update(codePoints).update(contractions.join());
      for (const { position, backward, starts, weights } of levels)
        hash.update(String(position)).update(backward).update(starts).update(weights);
      digests.set(levels, hash.digest("hex"));
    }
    all.update(`${locale} ${undefinedPerByte} ${digests.get(levels)}\n`);
  }
  expect([SORT_KEY_VERSION, all.digest("hex")]).toEqual([
    1,
    "2674a7cb911dd870f26e41786644c6291e3a75defc45d699fd98f624a6f5cfd2",
  ]);
});

test.each(["en_US.UTF-8", "cmn_TW", "ko_KR.UTF-8"])(
  "a key in %s has no 0, and a 1 only after each level",
  (locale) => {
    const { codePoints, contractions, levels } = collate.data(locale);
    const everything = [...Array.from(codePoints, (point) => String.fromCodePoint(point)), ...contractions];
    const key = sortKey(`\0${everything.join("")}`, locale);
    expect([...key.filter((byte) => byte < 2)]).toEqual(levels.map(() => 1));
  },
);
