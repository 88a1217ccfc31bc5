import { expect, test } from "vitest";
import { strcoll } from "./bare.ts";

test("locales arrive with their modules, in any order of imports", async () => {
  expect(strcoll("a", "B", "C")).toBe(1);
  expect(() => strcoll("ä", "z", "sv_SE.UTF-8")).toThrow('import "@loc/collate/locales/sv_SE";');

  await import("./generated/locales/sv_SE.ts");
  expect([strcoll("ä", "z", "sv_SE.UTF-8"), strcoll("ä", "z", "sv_SE")]).toEqual([1, 1]);
  expect(() => strcoll("ä", "z", "de_DE@euro")).toThrow('import "@loc/collate/locales/de_DE@euro";');

  await import("./index.ts");
  await import("./generated/locales/de_DE.ts");
  expect([strcoll("ä", "z", "de_DE@euro"), strcoll("ä", "z", "sv_SE.UTF-8")]).toEqual([-1, 1]);
});
