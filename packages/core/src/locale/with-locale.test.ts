import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { currentLocale, LC_ALL, setlocale, withLocale } from "../index.ts";

test("interleaved requests keep their locales across await", async () => {
  const serve = (name, delay) =>
    withLocale(name, async () => {
      const before = currentLocale().name;
      await setTimeout(delay);
      return [before, currentLocale().name];
    });
  expect(await Promise.all([serve("de_DE", 5), serve("en_US", 1)])).toEqual([
    ["de_DE", "de_DE"],
    ["en_US", "en_US"],
  ]);
  expect(currentLocale().name).toBe("C");
});

test("setlocale inside sees only the global locale", () => {
  expect(withLocale("de_DE", () => setlocale(LC_ALL))).toBe("C");
});

test.each([true, false])("it nests and restores on a throw (AsyncLocalStorage: %s)", async (available) => {
  vi.resetModules();
  const core = await import("../index.ts");
  const spy = available ? undefined : vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  core.withLocale("de_DE", () => {
    const fail = () => {
      throw new Error(core.currentLocale().name);
    };
    expect(() => core.withLocale("fr_FR", fail)).toThrow("fr_FR");
    expect(core.currentLocale().name).toBe("de_DE");
  });
  spy?.mockRestore();
  expect(core.currentLocale().name).toBe("C");
});

test("without AsyncLocalStorage, an async callback warns once of the cause and the remedy", async () => {
  vi.resetModules();
  const core = await import("../index.ts");
  const spies = [
    vi.spyOn(console, "warn").mockImplementation(() => expect(core.currentLocale().name).toBe("C")),
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(),
  ];
  core.withLocale("de_DE", () => 1);
  expect(console.warn).not.toHaveBeenCalled();
  for (const name of ["de_DE", "fr_FR"]) core.withLocale(name, async () => 1);
  expect(spies[0].mock.calls).toEqual([[expect.stringMatching(/no AsyncLocalStorage.*nodejs_compat/)]]);
  for (const spy of spies) spy.mockRestore();
});
