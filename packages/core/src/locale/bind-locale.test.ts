import { EventEmitter } from "node:events";
import { setTimeout } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  bindLocale,
  currentLocale,
  expectOptions,
  LC_ALL,
  newlocale,
  nl_langinfo,
  registerSource,
  requireLocale,
  setlocale,
  withLocale,
} from "../index.ts";

const nameNow = () => currentLocale().name;

test("a bound listener keeps its locale, where one added under withLocale does not", () => {
  const request = new EventEmitter();
  const seen = [];
  const listener = () => seen.push(nameNow());
  withLocale("de_DE", () => request.on("end", listener));
  request.on("end", bindLocale("de_DE", listener));
  withLocale("fr_FR", () => request.emit("end"));
  expect(seen).toEqual(["fr_FR", "de_DE"]);
});

test("a bound function keeps this, its arguments, its name, its length and its members", () => {
  function handle(a, b) {
    return [this, a, b, nameNow()];
  }
  handle.displayName = "Handler";
  const bound = bindLocale("de_DE", handle);
  expect(bound.call("self", 1, 2)).toEqual(["self", 1, 2, "de_DE"]);
  expect([bound.name, bound.length, bound.displayName]).toEqual(["handle", 2, "Handler"]);
});

test("a record is copied, from any realm", () => {
  const functions = Object.assign(runInNewContext("({})"), { nameNow });
  expect(bindLocale("de_DE", functions).nameNow()).toBe("de_DE");
  expect(functions.nameNow()).toBe("C");
});

test("async functions and generators keep the locale to their end", async () => {
  const bound = bindLocale("de_DE", {
    later: () => setTimeout(1).then(nameNow),
    *steps() {
      yield nameNow();
      yield nameNow();
    },
    async *stream() {
      yield nameNow();
      await setTimeout(1);
      yield nameNow();
    },
  });
  const seen = [await bound.later(), ...bound.steps()];
  for await (const name of bound.stream()) seen.push(name);
  expect(seen).toEqual(Array(5).fill("de_DE"));
});

test("the locale is resolved when it is bound", () => {
  expect(() => bindLocale("xx_YY", nameNow)).toThrow(expect.objectContaining({ code: "ENOENT" }));
  const own = { name: "own", codeset: "UTF-8", read: () => undefined };
  const remove = registerSource({ name: "test", names: () => [], find: (name) => name === "own" && own });
  const bound = bindLocale("own", nameNow);
  remove();
  expect(bound()).toBe("own");
});

test.each([[undefined], ["strfmon"], [[nameNow]], [new Map()], [{ nameNow, typo: undefined }]])(
  "%o cannot be bound",
  (functions) => expect(() => bindLocale("C", functions)).toThrow(/^Pass a function/),
);

test("without AsyncLocalStorage, a bound function works after await with no warning", async () => {
  vi.resetModules();
  const core = await import("../index.ts");
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  vi.spyOn(process, "getBuiltinModule").mockReturnValue();
  onTestFinished(() => vi.restoreAllMocks());
  const bound = core.bindLocale("de_DE", () => core.currentLocale().name);
  await setTimeout(1);
  expect(bound()).toBe("de_DE");
  expect(warn).not.toHaveBeenCalled();
  await core.bindLocale("de_DE", async () => {})();
  expect(warn.mock.calls).toEqual([[expect.stringContaining("ends at await")]]);
});

test("requireLocale refuses only the global locale, until every call is undone", () => {
  const [first, second] = [requireLocale(), requireLocale()];
  onTestFinished(second);
  expect(nameNow).toThrow(/bindLocale.*argument.*withLocale/);
  expect(setlocale(LC_ALL, "C")).toBe("C");
  expect([withLocale("C", nameNow), bindLocale("de_DE", nameNow)()]).toEqual(["C", "de_DE"]);
  first();
  first();
  expect(nameNow).toThrow(expect.objectContaining({ code: "EINVAL" }));
  second();
  expect(nameNow()).toBe("C");
});

test("a Locale is its name in JSON", () => {
  const locale = newlocale({ LANG: "es_ES.UTF-8", LC_MONETARY: "en_US.UTF-8" });
  expect(JSON.stringify([newlocale("de-DE")])).toBe('["de_DE.UTF-8"]');
  expect(newlocale(JSON.parse(JSON.stringify(locale))).nameOf("LC_MONETARY")).toBe("en_US.UTF-8");
});

test("a copied Locale, as in workerData, is refused wherever it is passed", () => {
  const copy = structuredClone(newlocale("de_DE"));
  expect(() => newlocale(copy)).toThrow("pass its name");
  expect(() => expectOptions(copy)).toThrow("Pass options");
  for (const locale of [copy, {}]) {
    expect(() => nl_langinfo("CODESET", locale)).toThrow("pass its name");
    expect(() => bindLocale(locale, nameNow)).toThrow("pass its name");
  }
});
