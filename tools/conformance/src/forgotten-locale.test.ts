import * as collate from "@loc/collate";
import * as core from "@loc/core";
import * as ctype from "@loc/ctype";
import * as messages from "@loc/messages";
import * as monetary from "@loc/monetary";
import * as numeric from "@loc/numeric";
import * as strfmon from "@loc/strfmon";
import * as time from "@loc/time";
import { expect, onTestFinished, test } from "vitest";

const LOCALE = "de_DE.UTF-8";
const ALL = { ...core, ...collate, ...ctype, ...messages, ...monetary, ...numeric, ...strfmon, ...time };
const UTC = { timeZone: "UTC" };

// The inputs are the plainest, since a fast path is likeliest to skip the locale for those.
const CALLS = Object.entries({
  nl_langinfo: ["CODESET"],
  localeconv: [],
  localeOrigin: ["LC_TIME"],
  formatNumber: [1],
  parseNumber: ["1"],
  strtod: ["1"],
  sprintf: ["%d", 1],
  moneyLayout: [],
  strfmon: ["%n", 1],
  strfmonInto: [new Uint8Array(20), "%n", 1],
  createMoneyFormatter: ["%n"],
  parseMoney: ["1"],
  strftime: ["%c", 0, UTC],
  createTimeFormatter: ["%c", UTC],
  strptime: ["1", "%d"],
  rpmatch: ["y"],
  gettext: ["a"],
  dcgettext: ["shop", "a", "LC_TIME"],
  npgettext: ["menu", "a", "b", 1],
  createTranslator: [],
  strcoll: ["a", "b"],
  strxfrm: ["a"],
  sortKey: ["a"],
  createCollator: [],
  sortByLocale: [["b", "a"]],
  iswalpha: ["a"],
  iswctype: ["a", "alpha"],
  towupper: ["a"],
  towctrans: ["a", "toupper"],
  toLower: ["A"],
  wcwidth: ["a"],
  wcswidth: ["a"],
  mbstowcs: [Uint8Array.of(97)],
  wcstombs: ["a"],
  createDecoder: [],
  transliterate: ["a"],
});

test.each(CALLS)("after requireLocale, %s needs a locale, whatever it has cached", (name, args) => {
  const bound = core.bindLocale(LOCALE, ALL[name]);
  ALL[name](...args);
  onTestFinished(core.requireLocale());
  expect(() => ALL[name](...args)).toThrow("requireLocale");
  expect(() => bound(...args)).not.toThrow();
  expect(() => ALL[name](...args)).toThrow("requireLocale");
});

test("what a bound function makes keeps the locale, and needs no other", () => {
  onTestFinished(core.requireLocale());
  const make = (name, ...args) => core.bindLocale(LOCALE, ALL[name])(...args);
  messages.addCatalog("shop", "de", 'msgid "Basket"\nmsgstr "Korb"\n');
  expect(make("createMoneyFormatter", "%n", { currency: "USD" })(1234.5)).toBe("1.234,50 $");
  expect(make("createTimeFormatter", "%A", UTC)(0)).toBe("Donnerstag");
  expect(make("createCollator")("a", "B")).toBeLessThan(0);
  expect(make("createDecoder").decode(Uint8Array.of(0xc3, 0xa4))).toBe("ä");
  expect(make("createTranslator", { domain: "shop" }).gettext("Basket")).toBe("Korb");
});

test("a call that is given its locale needs no other", () => {
  onTestFinished(core.requireLocale());
  expect(numeric.sprintf_l(LOCALE, "%'.1f", 1234.5)).toBe("1.234,5");
  expect(strfmon.parseMoney("1,5 €", LOCALE)).toBe("1.5");
  expect(time.strftime("%^a", 0, { locale: LOCALE, ...UTC })).toBe("DO");
  expect(time.strptime("Mai", "%B", { locale: LOCALE }).tm.tm_mon).toBe(4);
  expect(collate.sortByLocale(["B", "a"], { locale: LOCALE })).toEqual(["a", "B"]);
  expect(ctype.transliterate("ä", LOCALE)).toBe("ae");
  expect(messages.rpmatch("j", LOCALE)).toBe(1);
});
