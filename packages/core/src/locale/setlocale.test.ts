import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  categoryNames,
  CODESET,
  currentLocale,
  languageList,
  LC_ALL,
  LC_CTYPE,
  LC_MONETARY,
  LC_TIME,
  newlocale,
  nl_langinfo,
  setlocale,
} from "../index.ts";

function setEnvironment(variables) {
  for (const name of ["LANG", "LANGUAGE", LC_ALL, ...categoryNames()]) vi.stubEnv(name, variables[name]);
}

beforeEach(() => setEnvironment({}));
afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  setlocale(LC_ALL, "C");
});

test("a program starts in C, whatever the environment says", () => {
  setEnvironment({ LANG: "de_DE.UTF-8" });
  expect([setlocale(LC_ALL), setlocale(LC_TIME, null), nl_langinfo(CODESET)]).toEqual([
    "C",
    "C",
    "ANSI_X3.4-1968",
  ]);
});

describe("the environment", () => {
  test.each([
    [{}, "C", "C"],
    [{ LC_TIME: "de_DE.UTF-8" }, "de_DE.UTF-8", "C"],
    [{ LANG: "", LC_CTYPE: "zh_CN.UTF-8" }, "C", "zh_CN.UTF-8"],
    [{ LANG: "fr_FR", LC_TIME: "", LC_ALL: "" }, "fr_FR", "fr_FR"],
    [{ LANG: "xx", LC_TIME: "yy", LC_ALL: "sv_SE" }, "sv_SE", "sv_SE"],
    [{ LANG: "de_DE.UTF-8", LC_CTYPE: "UTF-8" }, "de_DE.UTF-8", "C.UTF-8"],
  ])("%j gives LC_TIME=%s and LC_CTYPE=%s", (variables, time, ctype) => {
    setEnvironment(variables);
    expect(setlocale(LC_TIME, "")).toBe(time);
    expect(setlocale(LC_CTYPE)).toBe("C");
    expect(setlocale(LC_ALL, "")).not.toBeNull();
    for (const locale of [currentLocale(), newlocale(""), newlocale(variables)]) {
      expect([locale.nameOf(LC_TIME), locale.nameOf(LC_CTYPE)]).toEqual([time, ctype]);
    }
  });

  test("one bad variable changes no category", () => {
    setlocale(LC_ALL, "it_IT");
    setEnvironment({ LANG: "de_DE", LC_PAPER: "xx_YY" });
    expect([setlocale(LC_ALL, ""), setlocale(LC_ALL)]).toEqual([null, "it_IT"]);
    expect(() => newlocale("")).toThrow(/"xx_YY" in LC_PAPER/);
  });

  test("a variable that is no category's is ignored", () => {
    expect(newlocale({ LANG: "de_DE", LC_TERMINAL: "iTerm2" }).name).toBe("de_DE");
  });

  test("a browser gives the user's first language that glibc has", () => {
    vi.stubGlobal("navigator", { languages: ["tlh", "fr-CA", "en"] });
    vi.stubGlobal("process", undefined);
    const name = setlocale(LC_ALL, "");
    vi.unstubAllGlobals();
    expect(name).toBe("fr_CA.UTF-8");
  });

  test("Windows gives the user's language, unless a variable is set", () => {
    vi.stubGlobal("Intl", {
      DateTimeFormat: class {
        resolvedOptions = () => ({ locale: "pl-PL" });
      },
    });
    vi.stubGlobal("process", { platform: "win32", versions: process.versions, env: { LC_TIME: "C" } });
    const locale = newlocale("");
    vi.unstubAllGlobals();
    expect([locale.nameOf(LC_MONETARY), locale.nameOf(LC_TIME)]).toEqual(["pl_PL.UTF-8", "C"]);
  });

  test("LANGUAGE belongs to the global locale and to records, not to names", () => {
    setEnvironment({ LANGUAGE: "fr::de" });
    setlocale(LC_ALL, "en_US.UTF-8");
    expect(languageList()).toEqual(["fr", "de"]);
    expect(languageList(newlocale("en_US.UTF-8"))).toEqual([]);
    expect(languageList(newlocale({ LANGUAGE: "sv" }))).toEqual(["sv"]);
    expect(languageList(newlocale({ LC_TIME: "C" }, currentLocale()))).toEqual(["fr", "de"]);
  });
});

describe("mixtures", () => {
  test("are named as in glibc", () => {
    setlocale(LC_TIME, "german");
    expect(setlocale(LC_ALL)).toBe(
      "LC_CTYPE=C;LC_NUMERIC=C;LC_TIME=german;LC_COLLATE=C;LC_MONETARY=C;LC_MESSAGES=C;LC_PAPER=C;LC_NAME=C;" +
        "LC_ADDRESS=C;LC_TELEPHONE=C;LC_MEASUREMENT=C;LC_IDENTIFICATION=C",
    );
  });

  test("come back from their names", () => {
    const names = fc.constantFrom("C", "de_DE@euro", "sr_RS.utf8@latin", "german", "ja_JP.EUC-JP");
    fc.assert(
      fc.property(fc.array(names, { minLength: 12, maxLength: 12 }), (chosen) => {
        categoryNames().forEach((category, i) => setlocale(category, chosen[i]));
        const saved = setlocale(LC_ALL);
        setlocale(LC_ALL, "fr_FR");
        expect(setlocale(LC_ALL, saved)).toBe(saved);
        expect(categoryNames().map((category) => setlocale(category))).toEqual(chosen);
        expect(newlocale(saved).name).toBe(saved);
      }),
    );
  });

  test("must be whole and right", () => {
    const { name } = newlocale({ LC_TIME: "de_DE" });
    for (const bad of [
      "LC_TIME=de_DE",
      name.replace("de_DE", "xx"),
      `${name};LC_FOO=C`,
      name.replace("de_DE", ""),
    ]) {
      expect(setlocale(LC_ALL, bad)).toBeNull();
    }
    expect([setlocale(LC_TIME, name), setlocale("LC_FOO", "C"), setlocale(LC_ALL)]).toEqual([
      null,
      null,
      "C",
    ]);
  });
});

test("newlocale takes from its base what the variables leave open, and changes neither", () => {
  const base = newlocale("es_ES.UTF-8");
  const locale = newlocale({ LC_MONETARY: "en_US.UTF-8", LANG: undefined }, base);
  expect([locale.nameOf(LC_TIME), locale.nameOf(LC_MONETARY)]).toEqual(["es_ES.UTF-8", "en_US.UTF-8"]);
  expect(newlocale({ LANG: "C" }, locale).name).toBe("C");
  expect([base.name, Object.isFrozen(locale), setlocale(LC_ALL)]).toEqual(["es_ES.UTF-8", true, "C"]);
});

test.each([5, null, undefined, { LANG: 5 }, ["de_DE"], new Map()])("newlocale(%o) throws EINVAL", (spec) => {
  expect(() => newlocale(spec)).toThrow(expect.objectContaining({ name: "LocaleError", code: "EINVAL" }));
});
