import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, ROOT, run, tarballs, typecheck } from "./project.ts";

const MINUTES = 60_000;
const tool = (name) => join(ROOT, "tools/installs/node_modules/.bin", name);

describe("core, numeric, monetary and strfmon alone", () => {
  const project = createProject({
    "both.cjs": `
      require("@loc/core").setlocale("LC_ALL", "de_DE.UTF-8");
      import("@loc/strfmon").then(({ strfmon }) => console.log(strfmon("%n", 1234.5), strfmon === require("@loc/strfmon").strfmon));`,
    "types.ts": `
      import { localeconv, nl_langinfo } from "@loc/core";
      import { strfmon } from "@loc/strfmon";
      const symbol: string = localeconv().currency_symbol + nl_langinfo("RADIXCHAR") + strfmon("%n", 1n);
      // @ts-expect-error The items of LC_TIME come only with its package.
      nl_langinfo("DAY_1");`,
  });
  beforeAll(
    () => void run(project, "npm", "install", ...tarballs("core", "numeric", "monetary", "strfmon")),
    MINUTES,
  );

  test("bring nothing else", () => {
    const installed = (folder) => readdirSync(join(project, folder)).filter((name) => !name.startsWith("."));
    expect([installed("node_modules"), installed("node_modules/@loc")]).toEqual([
      ["@loc"],
      ["core", "monetary", "numeric", "strfmon"],
    ]);
  });

  test("share a registry between import and require", () => {
    expect(run(project, process.execPath, "both.cjs")).toBe("1.234,50 € true");
  });

  test("have types that follow the imports", () => {
    expect(typecheck(project, "types.ts")).toBe("");
  });
});

describe("all packages", () => {
  const project = createProject({
    "all.js": `
      import { sortByLocale } from "@loc/collate";
      import { defineLocale, nl_langinfo, withLocale } from "@loc/core";
      import { mbstowcs, toUpper } from "@loc/ctype";
      import "@loc/gnu";
      import { compileLocale } from "@loc/localedef";
      import { addCatalog, dgettext } from "@loc/messages";
      import { strfmon, strfmon_l } from "@loc/strfmon";
      import "@loc/system";
      import { strftime } from "@loc/time";

      addCatalog("shop", "de", 'msgid "Total"\\nmsgstr "Summe"');
      defineLocale("mine", compileLocale('LC_MONETARY\\ncopy "en_GB"\\nEND LC_MONETARY\\n'));
      withLocale("de_DE.UTF-8", async () => {
        await new Promise((resolve) => setTimeout(resolve, 1));
        console.log([
          dgettext("shop", "Total"), strfmon("%n", 1234.5), strfmon_l("mine", "%n", 1),
          strftime("%B %Z", 0, { timeZone: "Asia/Tokyo" }), sortByLocale(["z", "ä", "B"]).join(""),
          toUpper("i", "tr_TR.UTF-8"), mbstowcs(Uint8Array.of(0xa4, 0xa2), "ja_JP.EUC-JP"), nl_langinfo("_NL_PAPER_WIDTH"),
        ].join("|"));
      });`,
    "one-locale.js": `
      import { nl_langinfo } from "@loc/core";
      import "@loc/monetary";
      import "@loc/time/locales/de_DE";
      console.log(nl_langinfo("CURRENCY_SYMBOL", "de_DE.UTF-8"), nl_langinfo("DAY_1", "de_DE.UTF-8"));`,
    "types.ts": `
      import { nl_langinfo } from "@loc/core";
      import { strftime } from "@loc/time/bare";
      import "@loc/time/locales/de_DE";
      ${["collate", "ctype", "gnu", "localedef", "messages", "system"].map((name) => `export * as ${name} from "@loc/${name}";`).join("\n")}
      const day: string = nl_langinfo("DAY_1") + nl_langinfo("YESSTR") + strftime("%c", new Date());`,
  });
  const OUTPUT = "Summe|1.234,50 €|£1.00|Januar JST|äBz|İ|あ|210";
  beforeAll(() => void run(project, "npm", "install", ...tarballs()), 2 * MINUTES);

  test("run with code generation turned off", () => {
    expect(run(project, process.execPath, "--disallow-code-generation-from-strings", "all.js")).toBe(OUTPUT);
  });

  test("have types", () => {
    expect(typecheck(project, "types.ts")).toBe("");
  });

  test.each([
    ["all.js", OUTPUT],
    ["one-locale.js", "€ Sonntag"],
  ])("still register their categories when esbuild bundles %s for a browser", (file, output) => {
    const outfile = join(project, "out", file);
    const { warnings } = buildSync({
      entryPoints: [join(project, file)],
      outfile,
      bundle: true,
      minify: true,
      format: "esm",
    });
    expect([warnings, run(project, process.execPath, outfile)]).toEqual([[], output]);
  });

  describe.each([
    ["node@20", "node", [], /^v20\./],
    ["node@22", "node", [], /^v22\./],
    ["node@24", "node", [], /^v24\./],
    ["bun@1", "bun", [], /^1\./],
    ["deno@2", "deno", ["run", "--allow-env", "--allow-read"], /^deno 2\./],
  ])("on %s", (spec, name, flags, version) => {
    const home = createProject();
    const runtime = join(home, "node_modules/.bin", name);
    beforeAll(() => void run(home, "npm", "install", spec), 3 * MINUTES);

    test("the libraries and the command run", () => {
      const command = ["node_modules/@loc/cli/dist/main.js", "money", "--locale", "en_IN", "%n", "-123456"];
      expect(run(home, runtime, "--version")).toMatch(version);
      expect(run(project, runtime, ...flags, "all.js")).toBe(OUTPUT);
      expect(run(project, runtime, ...flags, ...command)).toBe("-₹1,23,456.00");
    });
  });

  test.each(tarballs().map((path) => [basename(path), path]))("%s passes publint and attw", (name, path) => {
    expect(run(project, tool("publint"), "run", "--strict", path)).toContain("All good");
    // The command has no types to check.
    if (!name.startsWith("loc-cli-"))
      expect(run(project, tool("attw"), "--profile", "esm-only", path)).toContain("🟢");
  });
});
