import { sortByLocale } from "@loc/collate";
import { defineLocale } from "@loc/core";
import { describe, expect, test } from "vitest";
import { compareSystems, glibcOrder, useGlibc } from "../index.ts";

const verdicts = (from, to, name) =>
  Object.values(compareSystems(from, to, name))
    .map(({ verdict }) => verdict)
    .join(" ");

describe("compareSystems", () => {
  test.each([
    ["ubuntu:20.04", "ubuntu:22.04", "en_US.UTF-8", "same changed changed"],
    ["ubuntu:22.04", "debian:12", "en_US.utf8", "same same same"],
    ["2.35-0ubuntu3.8", "2.36-9+deb12u4", "de-DE", "same same same"],
    ["2.36", "ubuntu:24.04.1", "german", "same same changed"],
    ["2.37", "2.38", "tr_TR.UTF-8", "same same same"],
    ["2.41", "latest", "en_US.UTF-8", "same changed changed"],
    ["rhel:9", "amazonlinux:2023", "sv_SE.UTF-8", "same same same"],
    ["rocky:8.10", "RHEL:9", "sv_SE.utf8", "changed changed changed"],
    ["2.33", "2.34", "swedish", "changed same same"],
    ["2.33", "2.34", "sv_FI@euro", "changed same same"],
    ["2.33", "2.34", "sv_FI.iso885915@euro", "changed same same"],
    ["2.33", "2.34", "sv", "changed same same"],
    ["2.33", "2.34", "ko_KR.utf8", "changed same same"],
    ["2.33", "2.34", "ko_KR.euckr", "same same same"],
    ["2.33", "2.34", "ko_KR", "same same same"],
    ["debian:11", "2.32", "or_IN", "changed same same"],
    ["2.38", "2.39", "thai", "changed same changed"],
    ["2.39", "2.40", "th_TH.UTF-8", "same same same"],
    ["2.39", "2.40", "lv_LV.UTF-8", "changed same same"],
    ["2.39", "2.40", "cv_RU.UTF-8", "changed same same"],
    // Debian backported Unicode 13 to its 2.31.
    ["ubuntu:20.04", "debian:11", "en_US.UTF-8", "same changed changed"],
    ["ubuntu:20.04", "2.30", "en_US.UTF-8", "same same same"],
    ["2.31-13+deb11u5", "rhel:9", "en_US.UTF-8", "same same same"],
    ["2.31", "2.32", "en_US.UTF-8", "same unknown unknown"],
    ["2.30", "2.31", "en_US.UTF-8", "same unknown unknown"],
    ["2.31", "2.31", "en_US.UTF-8", "same unknown unknown"],
    ["2.31", "2.36", "en_US.UTF-8", "same changed changed"],
    // Debian's patches, and its own locale.
    ["debian:10", "debian:13", "sl_SI.UTF-8", "same changed changed"],
    ["rhel:8", "rhel:9", "ar_SA.UTF-8", "same changed changed"],
    ["ubuntu:22.04", "debian:12", "slovene", "unknown same same"],
    ["2.36", "2.36", "ar_SA.utf8", "unknown same same"],
    ["debian:10", "debian:12", "eu_FR.UTF-8", "same changed changed"],
    ["2.35", "debian:12", "eu_FR@euro", "unknown unknown unknown"],
    // C.UTF-8, and other locales before or after glibc had them.
    ["rhel:8", "rhel:8", "C.UTF-8", "unknown unknown unknown"],
    ["rhel:7", "rhel:10", "C.UTF-8", "unknown unknown unknown"],
    ["rhel:9", "rhel:10", "C.utf8", "unknown unknown unknown"],
    ["2.31", "2.36", "C.UTF-8", "unknown unknown unknown"],
    ["debian:11", "debian:12", "C.UTF-8", "changed changed changed"],
    ["2.35", "2.43", "C.UTF-8", "same changed changed"],
    ["2.35", "2.36", "syr", "unknown unknown unknown"],
    ["2.39", "2.40", "tok", "same same same"],
    ["2.42", "2.43", "en_SE.UTF-8", "unknown unknown unknown"],
    ["2.37", "2.38", "aa_ER@saaho", "same same same"],
    ["2.38", "2.39", "aa_ER.UTF-8@saaho", "unknown unknown unknown"],
    // Outside the history.
    ["centos:7", "rhel:8", "en_US.UTF-8", "changed changed changed"],
    ["2.4", "2.40", "en_US.UTF-8", "changed changed changed"],
    ["2.27", "2.28", "ja_JP.UTF-8", "unknown changed changed"],
    ["2.17", "2.17", "en_US.UTF-8", "unknown unknown unknown"],
    ["amazonlinux:2", "ubuntu:18.04", "en_US.UTF-8", "unknown unknown unknown"],
    ["2.43", "2.44", "en_US.UTF-8", "unknown unknown unknown"],
    ["2.38", "2.38.9000", "th_TH.UTF-8", "unknown unknown unknown"],
    ["2.36", "3.36", "en_US.UTF-8", "unknown unknown unknown"],
    ["2.17", "2.50", "C", "same same same"],
    ["2.36", "2.36", "xx_XX.UTF-8", "unknown unknown unknown"],
    ["2.36", "2.36", "de_DE.UTF-8@phonebook", "unknown unknown unknown"],
    // musl
    ["alpine", "debian:12", "en_US.utf8", "changed unknown unknown"],
    ["alpine:3.20", "musl", "en_US.utf8", "same unknown unknown"],
    ["musl", "debian:12", "C.UTF-8", "same unknown unknown"],
    ["musl", "debian:11", "C.UTF-8", "changed unknown unknown"],
    ["musl", "rhel:9", "C.UTF-8", "unknown unknown unknown"],
    ["musl", "rhel:7", "POSIX", "same same same"],
  ])("%s and %s, in %s: %s", (from, to, name, expected) => {
    expect([verdicts(from, to, name), verdicts(to, from, name)]).toEqual([expected, expected]);
  });

  test("it lists the characters that may differ, but only when all are known", () => {
    const { case: recased, classes } = compareSystems("2.31", "2.33", "en_US.UTF-8");
    expect(recased.characters).toEqual([
      [0xa7c7, 0xa7ca],
      [0xa7f5, 0xa7f6],
    ]);
    expect(classes).not.toHaveProperty("characters");
    expect(compareSystems("2.27", "2.36", "en_US.UTF-8").case).not.toHaveProperty("characters");
    // U+1FAE8 came with Unicode 15.
    const { characters } = compareSystems("2.36", "2.37", "en_US.UTF-8").classes;
    expect(characters.some(([first, last]) => first <= 0x1fae8 && 0x1fae8 <= last)).toBe(true);
  });

  test("a private locale is none of glibc's, whatever its name", () => {
    defineLocale("fy_NL", {
      format: "loc-locale",
      version: 1,
      codeset: "UTF-8",
      categories: { LC_COLLATE: { copy: "sv_SE.UTF-8" } },
    });
    expect(verdicts("2.33", "2.34", "fy_NL")).toBe("unknown unknown unknown");
  });
});

describe("glibcOrder", () => {
  const sorted = (system, name) => sortByLocale(["Wahl", "Vik", "ahl"], { locale: glibcOrder(system, name) });

  test("it sorts as the system does, whatever useGlibc chose", () => {
    const undo = useGlibc("2.31");
    expect(sorted("rhel:8", "sv_SE.utf8")).toEqual(["ahl", "Wahl", "Vik"]);
    expect(sorted("rhel:9", "sv_SE.utf8")).toEqual(["ahl", "Vik", "Wahl"]);
    expect(sorted("alpine", "sv_SE.utf8")).toEqual(["Vik", "Wahl", "ahl"]);
    expect(sorted("2.17", "POSIX")).toEqual(["Vik", "Wahl", "ahl"]);
    undo();
  });

  test("its other categories are C", () => {
    const locale = glibcOrder("2.35", "de_DE.UTF-8");
    expect([locale.nameOf("LC_COLLATE"), locale.nameOf("LC_CTYPE")]).toEqual(["de_DE.UTF-8", "C"]);
  });

  test.each([
    ["2.27", "en_US.UTF-8", "from 2.28 to 2.43"],
    ["2.44", "en_US.UTF-8", "from 2.28 to 2.43"],
    ["rhel:9", "sl_SI.UTF-8", "Debian patches"],
    ["2.36", "ar_SA.UTF-8", "Debian patches"],
    ["rhel:9", "C.UTF-8", "vendor's own"],
    ["2.35", "syr", "came with glibc 2.36"],
    ["2.39", "aa_ER@saaho", "went with glibc 2.39"],
    ["2.35", "xx_XX", "not one of"],
  ])("it lacks %s's %s", (system, name, reason) => {
    const error = { code: "ENOENT", message: expect.stringContaining(reason) };
    expect(() => glibcOrder(system, name)).toThrow(expect.objectContaining(error));
  });
});

test.each([
  ["2.36", "en-US-x-icu", "ICU"],
  ["musl", "und-x-icu", "ICU"],
  ["2.36", "", "Name a locale"],
  ["2.36", undefined, "Pass a string"],
  [2.3, "C", "Pass a string"],
  ["ubuntu", "C", "is no system"],
  ["2.036", "C", "is no system"],
  ["ubuntu:22.10", "C", "ubuntu:22.04"],
  ["rhel:80", "C", "rhel:8"],
  ["debian:constructor", "C", "debian:12"],
  ["fedora:40", "C", "ldd --version"],
])("the system %j with the name %j is refused", (system, name, message) => {
  expect(() => compareSystems(system, "musl", name)).toThrow(message);
  expect(() => glibcOrder(system, name)).toThrow(message);
});
