import { defineLocale, LC_ALL, nl_langinfo, registerCategory, setlocale } from "@loc/core";
import { compileLocale } from "@loc/localedef";
import { afterEach, expect, test, vi } from "vitest";
import { COMPASS, formatTemperature, LC_WEATHER, TEMPERATURE_UNIT } from "./index.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  setlocale(LC_ALL, "C");
});

const section = (lines: string) => `LC_WEATHER\n${lines}\nEND LC_WEATHER\n`;

test("it has its own environment variable", () => {
  for (const [name, value] of Object.entries({ LC_ALL: "", LANG: "de_DE.UTF-8", LC_WEATHER: "es_US.UTF-8" }))
    vi.stubEnv(name, value);
  setlocale(LC_WEATHER, "");
  expect([formatTemperature(20), nl_langinfo(COMPASS)]).toEqual(["68 °F", "N;E;S;O"]);
});

test("it has a place in mixture names, which restore it", () => {
  setlocale(LC_WEATHER, "en_US.UTF-8");
  const saved = setlocale(LC_ALL);
  expect(saved).toMatch(/;LC_WEATHER=en_US.UTF-8$/);
  setlocale(LC_ALL, "de_DE.UTF-8");
  expect(formatTemperature(20)).toBe("20 °C");
  setlocale(LC_ALL, saved);
  expect(nl_langinfo(TEMPERATURE_UNIT)).toBe("F");
});

test("it has a section in locale sources, with its defaults and checks", () => {
  defineLocale("ship", compileLocale(section('temperature_unit "F"')));
  defineLocale("copied", compileLocale(section('copy "de_AT"')));
  expect([formatTemperature(0, "ship"), nl_langinfo(COMPASS, "ship")]).toEqual(["32 °F", "N;E;S;W"]);
  expect(nl_langinfo(COMPASS, "copied")).toBe("N;O;S;W");
  expect(() => compileLocale(section('temperature_unit "K"'))).toThrow(
    'Line 2, column 1: temperature_unit in LC_WEATHER must be "C" or "F".',
  );
});

test("no one else can take its name or its items", () => {
  expect(() => registerCategory({ name: LC_WEATHER, c: {} })).toThrow("registered already");
  expect(() => registerCategory({ name: "LC_SEA", c: { a: 1 }, items: { COMPASS: "a" } })).toThrow(
    "COMPASS belongs to LC_WEATHER",
  );
});
