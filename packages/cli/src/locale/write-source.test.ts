import {
  availableLocales,
  categoryNames,
  CODESET,
  defineLocale,
  findCategory,
  newlocale,
  nl_langinfo,
} from "@loc/core";
import { compileLocale } from "@loc/localedef";
import { expect, test } from "vitest";
import { writeSource } from "./write-source.ts";

async function expectRoundTrip(name: string) {
  const definition = compileLocale(await writeSource(newlocale(name)));
  defineLocale("again", definition);
  for (const category of categoryNames().map(findCategory)) {
    if (category.keywords) expect(category.data("again"), name).toEqual(category.data(name));
  }
  return definition;
}

test("the source of each bundled locale compiles to that locale", async () => {
  for (const name of availableLocales().filter((name) => !/^(C|POSIX|again)$/.test(name))) {
    const { codeset, categories } = await expectRoundTrip(name);
    const tables = [categories.LC_CTYPE, categories.LC_COLLATE];
    expect([codeset, ...tables]).toEqual([nl_langinfo(CODESET, name), { copy: name }, { copy: name }]);
  }
});

test("so does that of C, of a mixture, and of a private locale with any text", async () => {
  await expectRoundTrip("C");
  const mixture = newlocale({ LANG: "fr_FR.UTF-8", LC_TIME: "ja_JP.UTF-8", LC_COLLATE: "sv_SE.UTF-8" }).name;
  expect((await expectRoundTrip(mixture)).categories.LC_COLLATE).toEqual({ copy: "sv_SE.UTF-8" });
  const values = { name_fmt: "%f", name_mr: '"<U0041>\\\n# \u00a0😀\\' };
  defineLocale("odd", {
    format: "loc-locale",
    version: 1,
    codeset: "UTF-8",
    categories: { LC_NAME: { values } },
  });
  await expectRoundTrip("odd");
});
