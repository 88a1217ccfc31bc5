import { expect, test } from "vitest";
import {
  availableLocales,
  defineLocale,
  lazyLoader,
  newlocale,
  newlocaleFrom,
  registerCategory,
  registerSource,
  setlocale,
} from "../index.ts";

const shoe = registerCategory({ name: "LC_SHOE", c: { size: 0 } });
shoe.provide(() => ({ size: 42 }));

const release = (size) => ({
  name: `size ${size}`,
  standsForBundled: true,
  names: () => ["de_DE.UTF-8"],
  find: (name) =>
    name === "de_DE.utf8"
      ? { name: "de_DE.UTF-8", codeset: "UTF-8", read: () => ({ values: { size } }) }
      : undefined,
});
const copying = (category, copy) => ({
  format: "loc-locale",
  version: 1,
  codeset: "UTF-8",
  categories: { [category]: { copy } },
});

test("a source that stands for the bundled one hides it, until each use is undone", () => {
  const [one, two] = [release(1), release(2)];
  const undo = [one, two, one].map(registerSource);
  expect([availableLocales(), setlocale("LC_SHOE", "fr_FR")]).toEqual([["C", "POSIX", "de_DE.UTF-8"], null]);
  const sizes = [2, 1, 0].map((i) => [shoe.data("de").size, undo[i]()][0]);
  expect([...sizes, shoe.data("de").size]).toEqual([1, 2, 1, 42]);
});

test("a Locale keeps its sources, for what it copies too", () => {
  defineLocale("shop", copying("LC_SHOE", "de_DE.UTF-8"));
  const [before, other] = [newlocale("shop"), newlocaleFrom([release(2)], { LANG: "shop" })];
  const undo = registerSource(release(1));
  expect([before, other, "shop"].map((locale) => shoe.data(locale).size)).toEqual([42, 2, 1]);
  undo();
});

test("a loader fetches the bundled locale that is missing, behind a copy too, and gives up if it does not come", async () => {
  const sock = registerCategory({ name: "LC_SOCK", c: { size: 0 }, localeModules: "sock" });
  const asked = [];
  const load = lazyLoader(sock, async ({ name, language }) => {
    asked.push(name);
    if (language === "de") sock.provide((locale) => (locale.name === name ? { size: 7 } : undefined));
  });
  defineLocale("stall", copying("LC_SOCK", "de_AT.UTF-8"));
  for (const locale of ["stall", { LANG: "de-AT" }, "C"]) await load(locale);
  expect([asked, sock.data("stall").size]).toEqual([["de_AT.UTF-8"], 7]);
  await expect(load("fr")).rejects.toThrow("is not loaded");
});
