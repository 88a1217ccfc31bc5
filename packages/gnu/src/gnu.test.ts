import { findCategory, LC_ALL, LC_PAPER, newlocale, nl_langinfo, setlocale } from "@loc/core";
import { expect, test } from "vitest";
import * as gnu from "./index.ts";

// The values are those of glibc's `locale -k`.
test("each accessor gives its category", () => {
  expect(gnu.paperInfo("en_US.UTF-8")).toEqual({ height: 279, width: 216 });
  expect(gnu.nameInfo("de_DE").name_miss).toBe("Fräulein");
  expect(gnu.addressInfo("es-ES")).toMatchObject({ country_name: "España", country_num: 724 });
  expect(gnu.telephoneInfo("de_DE.UTF-8")).toMatchObject({ tel_dom_fmt: "%A %l", int_prefix: "49" });
  expect(gnu.measurementInfo("en_US.UTF-8")).toEqual({ measurement: 2 });
  expect(gnu.identificationInfo("de_DE.UTF-8").title).toBe("German locale for Germany");
});

test("each category follows its own variable, and the current locale by default", () => {
  const mixed = newlocale({ LANG: "de_DE.UTF-8", LC_MEASUREMENT: "en_US.UTF-8" });
  expect([gnu.paperInfo(mixed).width, gnu.measurementInfo(mixed).measurement]).toEqual([210, 2]);
  setlocale(LC_PAPER, "en_CA.UTF-8");
  expect([gnu.paperInfo().width, nl_langinfo(gnu._NL_PAPER_WIDTH)]).toEqual([216, "216"]);
  setlocale(LC_ALL, "C");
  expect(gnu.paperInfo().width).toBe(210);
});

test("the exported constants are the registered items", () => {
  const categories = "PAPER NAME ADDRESS TELEPHONE MEASUREMENT IDENTIFICATION".split(" ");
  const registered = categories.flatMap((name) => Object.keys(findCategory(`LC_${name}`).items));
  const constants = Object.entries(gnu).filter(([, value]) => typeof value === "string");
  expect(Object.fromEntries(constants)).toEqual(Object.fromEntries(registered.map((item) => [item, item])));
});

test.each(["C", "de_DE"])("what a caller gets for %s is frozen", (locale) => {
  const info = gnu.identificationInfo(locale);
  expect([Object.isFrozen(info), Object.isFrozen(info.category)]).toEqual([true, true]);
});

test("an unknown locale is ENOENT", () => {
  expect(() => gnu.paperInfo("xx_YY")).toThrow(expect.objectContaining({ code: "ENOENT" }));
});
