import { beforeEach, expect, test, vi } from "vitest";

let core, sprintf, strfmon, warn;

beforeEach(async () => {
  vi.resetModules();
  core = await import("@loc/core");
  ({ sprintf } = await import("@loc/numeric"));
  ({ strfmon } = await import("./index.ts"));
  warn = vi.spyOn(console, "warn").mockReturnValue();
  return () => warn.mockRestore();
});

test.each([
  ["a name", () => "de_DE.UTF-8"],
  ["a tag", () => "de"],
  ["options", () => ({ locale: "de_DE.UTF-8" })],
  ["a Locale", () => core.newlocale("de_DE.UTF-8")],
])("%s after the arguments gives one warning that names the twin", (_, spare) => {
  for (let i = 0; i < 2; i++) {
    expect(strfmon("%n", 5, spare())).toBe("5.00");
    expect(sprintf("%(n).1f", { n: 5 }, spare())).toBe("5.0");
  }
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("strfmon_l(")],
    [expect.stringContaining("sprintf_l(")],
  ]);
});

test("a locale that the format prints, and other spare arguments, give no warning", () => {
  expect(sprintf("%2$s %1$d", 5, "de_DE")).toBe("de_DE 5");
  expect(sprintf("%*s", 3, "de")).toBe(" de");
  expect(sprintf("%(locale)s", { locale: "de" })).toBe("de");
  expect(sprintf("one file", { count: 1, locale: "de" })).toBe("one file");
  expect(sprintf("%d", 5, "Anna")).toBe("5");
  expect(strfmon("%n", 5, "6.50")).toBe("5.00");
  expect(warn).not.toHaveBeenCalled();
});
