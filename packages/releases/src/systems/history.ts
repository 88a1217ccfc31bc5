/**
 * What changed in which glibc, from a comparison of the locale sources, `localedef` and `strcoll` of every upstream
 * release. A version is its minor number here: 35 is glibc 2.35. A name stands for the locale in all its codesets.
 * A test holds these tables against the bundled releases.
 */

/** The versions that the history covers. The first brought a new ISO 14651 table, which nearly all locales use. */
export const FIRST_VERSION: number = 28;
export const LAST_VERSION: number = 43;

/** The locales whose order was not built on ISO 14651's table in 2.28, and so need not have changed with it. */
export const OWN_TABLES: readonly string[] = [
  "C",
  "ar_SA",
  "ja_JP",
  "km_KH",
  "ko_KR",
  "lo_LA",
  "or_IN",
  "sl_SI",
  "th_TH",
];

/** A change of one locale's order. */
export interface OrderChange {
  /** The first version with the new order. */
  readonly version: number;
  readonly why: string;
  /** Set if it shows in this codeset alone. */
  readonly codeset?: string;
}

/** No other order changed, and none changed twice. So each version has the order of a bundled release. */
export const ORDER_CHANGES: ReadonlyMap<string, OrderChange> = new Map([
  ["or_IN", { version: 32, why: "it has new rules" }],
  ["sv_FI", { version: 34, why: "W became a letter of its own" }],
  ["sv_SE", { version: 34, why: "W became a letter of its own" }],
  ["ko_KR", { version: 34, why: "the last Hangul syllable, U+D7A3, got its place", codeset: "UTF-8" }],
  ["C", { version: 35, why: "it became code point order" }],
  ["th_TH", { version: 39, why: "it has new rules" }],
  ["cv_RU", { version: 40, why: "it has new rules" }],
  ["lv_LV", { version: 40, why: "it has new rules" }],
]);

/** Debian patches the order of these, so our data is not what upstream's source gives. */
export const PATCHED_BY_DEBIAN: readonly string[] = ["ar_SA", "sl_SI"];

/** Upstream never had these. */
export const DEBIAN_ONLY: readonly string[] = ["eu_FR"];

/** The first version with each newer locale. Before that, a vendor may have shipped its own, as most did for C.UTF-8. */
export const ADDED_IN: ReadonlyMap<string, number> = new Map([
  ["mnw_MM", 31],
  ["ckb_IQ", 32],
  ["C", 35],
  ["rif_MA", 36],
  ["syr", 36],
  ["crh_RU", 39],
  ["gbm_IN", 39],
  ["kv_RU", 39],
  ["ssy_ER", 39],
  ["su_ID", 39],
  ["tok", 39],
  ["zgh_MA", 39],
  ["ltg_LV", 40],
  ["mdf_RU", 40],
  ["scn_IT", 40],
  ["en_SE", 43],
]);

/** The first version without each locale that went. */
export const REMOVED_IN: ReadonlyMap<string, number> = new Map([["aa_ER@saaho", 39]]);

/** A version of Unicode, as glibc took it up. Each one changed the classes. */
export interface UnicodeUpdate {
  readonly unicode: string;
  /** The first version of glibc that has it. */
  readonly version: number;
  /** An earlier version to which Debian backported it. */
  readonly debianVersion?: number;
  /** The code points whose `toupper` or `tolower` it changed, in hexadecimal. */
  readonly recased: string;
}

/** The oldest first. */
export const UNICODE_UPDATES: readonly UnicodeUpdate[] = [
  { unicode: "11", version: 28, recased: "10D0-10FA 10FD-10FF 1C90-1CBA 1CBD-1CBF A7B8-A7B9 16E40-16E7F" },
  { unicode: "12.1", version: 30, recased: "0282 1D8E A794 A7BA-A7BF A7C2-A7C6" },
  { unicode: "13", version: 32, debianVersion: 31, recased: "A7C7-A7CA A7F5-A7F6" },
  {
    unicode: "14",
    version: 35,
    recased:
      "2C2F 2C5F A7C0-A7C1 A7D0-A7D1 A7D6-A7D9 10570-1057A 1057C-1058A 1058C-10592 10594-10595 10597-105A1 " +
      "105A3-105B1 105B3-105B9 105BB-105BC",
  },
  { unicode: "15", version: 37, recased: "" },
  { unicode: "15.1", version: 39, recased: "" },
  { unicode: "16", version: 41, recased: "019B 0264 1C89-1C8A A7CB-A7CD A7DA-A7DC 10D50-10D65 10D70-10D85" },
  { unicode: "17", version: 43, recased: "A7CE-A7CF A7D2-A7D5 16EA0-16EB8 16EBB-16ED3" },
];

const RED_HAT = { "7": 17, "8": 28, "9": 34, "10": 39 };

/** The glibc of each release of a distribution. Most are from the survey ardentperf/glibc-unicode-sorting. */
export const DISTRIBUTIONS: ReadonlyMap<string, Readonly<Record<string, number>>> = new Map<
  string,
  Record<string, number>
>([
  ["debian", { "9": 24, "10": 28, "11": 31, "12": 36, "13": 41 }],
  ["ubuntu", { "16.04": 23, "18.04": 27, "20.04": 31, "22.04": 35, "24.04": 39 }],
  ["rhel", RED_HAT],
  ["centos", RED_HAT],
  ["rocky", RED_HAT],
  ["almalinux", RED_HAT],
  ["amazonlinux", { "2": 26, "2023": 34 }],
]);
