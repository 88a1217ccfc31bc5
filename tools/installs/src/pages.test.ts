import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { useBrowser } from "./browser.ts";
import { BUNDLERS, WEBPACK } from "./bundlers.ts";
import { createProject, install, ROOT, tarballs } from "./project.ts";

const MINUTES = 60_000;
const project = createProject();
const visit = useBrowser();
const gzipped = (downloads) => [...downloads.values()].reduce((sum, text) => sum + gzipSync(text).length, 0);

beforeAll(() => install(project, ...tarballs(), ...WEBPACK), 3 * MINUTES);

/** Builds a page whose text is what a module's async function `main` gives. */
function buildPage(bundler, name, code) {
  const site = join(project, `${bundler}-${name}`);
  mkdirSync(join(site, "src"), { recursive: true });
  writeFileSync(join(site, "src/index.ts"), `${code}\nmain().then((text) => document.body.append(text));`);
  writeFileSync(
    join(site, "index.html"),
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./src/index.ts"></script>',
  );
  BUNDLERS[bundler](site);
  return join(site, "dist");
}

describe.each(["vite", "webpack"])("the example page, built by %s", (bundler) => {
  const site = join(project, `${bundler}-example`);
  beforeAll(() => {
    for (const file of ["index.html", "src", "public"])
      cpSync(join(ROOT, "tools/example-page", file), join(site, file), { recursive: true });
    BUNDLERS[bundler](site);
  }, 3 * MINUTES);

  // Words that only one locale's LC_TIME has.
  const MONTHS = ["Jänner", "März", "stycznia", "janvier", "十二"];
  const english = ["Basket", "Apples", "Coffee machine", "Sugar"];
  test.each([
    {
      visitor: "de-AT",
      names: ["Warenkorb", "Äpfel", "Kaffeemaschine", "Zucker"],
      end: ["3 Artikel für € 1\u202f234,50", "Lieferung: Dienstag, 15 Jänner 2030"],
      months: ["Jänner", "März"],
      catalogs: ["po/de.po"],
    },
    {
      visitor: "pl",
      names: ["Koszyk", "Cukier", "Ekspres do kawy", "Jabłka"],
      end: ["3 produkty za 1\u202f234,50 €", "Dostawa: wtorek, 15 stycznia 2030"],
      months: ["stycznia"],
      catalogs: ["po/pl.po"],
    },
    {
      // The page has no catalog for this language.
      visitor: "fr-FR",
      names: english,
      end: ["3 items for 1\u202f234,50 €", "Delivery: mardi, 15 janvier 2030"],
      months: ["janvier"],
      catalogs: [],
    },
    {
      // And glibc has no locale for this one.
      visitor: "haw",
      names: english,
      end: ["3 items for €1,234.50", "Delivery: Tuesday, 15 January 2030"],
      months: [],
      catalogs: [],
    },
  ])("gives a visitor from $visitor one locale", async ({ visitor, ...expected }) => {
    const { lines, problems, downloads } = await visit(join(site, "dist"), visitor);
    const texts = [...downloads.values()];
    expect({
      problems,
      names: lines.slice(0, 4).map((line) => line.split(":")[0]),
      end: lines.slice(4),
      months: MONTHS.filter((month) => texts.some((text) => text.includes(month))),
      catalogs: [...downloads.keys()].filter((path) => path.endsWith(".po")),
    }).toEqual({ problems: [], ...expected });
    expect(texts.filter((text) => /;19971130;|;19971201;/.test(text))).toHaveLength(1);
    // All locales' tables of LC_COLLATE alone weigh over twice as much.
    expect(gzipped(downloads)).toBeLessThan(120_000);
  });
});

describe.each(Object.keys(BUNDLERS))("the lazy entries, built by %s", (bundler) => {
  const page = (entry, loading) => `
    import * as collate from "@loc/collate/${entry}";
    import { setlocale } from "@loc/core";
    import * as ctype from "@loc/ctype/${entry}";
    import * as time from "@loc/time/${entry}";
    async function main() {
      ${loading}
      const bytes = ctype.wcstombs(time.strftime("%b", 0, { timeZone: "UTC" }));
      return [collate.sortByLocale(["b", "A", "a"]).join(""), ctype.toUpper("i"), bytes.join()].join("|");
    }`;
  const loading = `
    const name = { tr: "tr", zh: "zh_CN.GBK", ca: "ca_ES@valencia" }[navigator.language] ?? "C";
    await Promise.all([collate.loadLocale(name), ctype.loadLocale(name), time.loadLocale(name)]);
    setlocale("LC_ALL", name);`;
  let lazy;
  beforeAll(() => void (lazy = buildPage(bundler, "lazy", page("lazy", loading))), 3 * MINUTES);

  test.each([
    ["tr", "Aab|İ|79,99,97"],
    ["zh", "aAb|I|49,212,194"],
    ["ca", "aAb|I|100,101,32,103,101,110,46"],
  ])("load all that %s needs", async (visitor, text) => {
    expect(await visit(lazy, visitor)).toMatchObject({ problems: [], lines: [text] });
  });

  test("add at most 4 KB to the bare ones, all three together", async () => {
    const bare = buildPage(bundler, "bare", page("bare", 'setlocale("LC_ALL", "C");'));
    const [before, after] = [await visit(bare), await visit(lazy, "haw")];
    expect(after.lines).toEqual(before.lines);
    expect(gzipped(after.downloads) - gzipped(before.downloads)).toBeLessThanOrEqual(4096);
  });
});

test("in a browser, withLocale warns once that it ends at an await", async () => {
  const site = buildPage(
    "esbuild",
    "await",
    `import { currentLocale, withLocale } from "@loc/core";
    const names = async () => [currentLocale().name, await 0, currentLocale().name];
    const main = async () => [await withLocale("de_DE", names), await withLocale("fr_FR", names)].join();`,
  );
  expect(await visit(site)).toMatchObject({
    lines: ["de_DE,0,C,fr_FR,0,C"],
    problems: [expect.stringContaining("AsyncLocalStorage")],
  });
});

test("in a browser, another release of glibc has its own values, over locales that are loaded on demand", async () => {
  const site = buildPage(
    "esbuild",
    "release",
    `import { loadLocale, sortByLocale } from "@loc/collate/lazy";
    import { glibcLocale } from "@loc/releases/bare";
    import "@loc/releases/data/2.41";
    import { strfmon_l } from "@loc/strfmon";
    async function main() {
      const locale = glibcLocale("2.41", { LANG: "bg_BG.UTF-8", LC_COLLATE: "lv_LV.UTF-8" });
      await loadLocale(locale);
      return strfmon_l(locale, "%n ", 5) + sortByLocale(["ā", "ab"], { locale }).join();
    }`,
  );
  expect(await visit(site)).toMatchObject({ problems: [], lines: ["5,00 € ab,ā"] });
});
