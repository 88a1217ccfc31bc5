import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import {
  createProject,
  install,
  libraryEntries,
  MODULE_SETTINGS,
  ROOT,
  run,
  tarballs,
  typecheck,
} from "./project.ts";
import { OTHER_GLIBC_OUTPUT, OTHER_GLIBC_PROGRAM, SAMPLE_OUTPUT, SAMPLE_PROGRAM } from "./sample-program.ts";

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
  beforeAll(() => install(project, ...tarballs("core", "numeric", "monetary", "strfmon")), MINUTES);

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
    "all.js": SAMPLE_PROGRAM,
    "releases.js": OTHER_GLIBC_PROGRAM,
    "lazy.js": `
      import { loadLocale, strftime } from "@loc/time/lazy";
      await loadLocale("de-AT");
      console.log(strftime("%B", 0, { locale: "de-AT", timeZone: "UTC" }));`,
    "one-locale.js": `
      import { nl_langinfo } from "@loc/core";
      import "@loc/monetary";
      import "@loc/time/locales/de_DE";
      console.log(nl_langinfo("CURRENCY_SYMBOL", "de_DE.UTF-8"), nl_langinfo("DAY_1", "de_DE.UTF-8"));`,
    "types.ts": `
      import { nl_langinfo } from "@loc/core";
      import { strftime } from "@loc/time/bare";
      import "@loc/time/locales/de_DE";
      ${libraryEntries()
        .map((entry, i) => `export * as entry${i} from "@loc/${entry}";`)
        .join("\n")}
      const day: string = nl_langinfo("DAY_1") + nl_langinfo("YESSTR") + strftime("%c", new Date());`,
  });
  beforeAll(() => install(project, ...tarballs()), 2 * MINUTES);

  test("run with code generation turned off", () => {
    expect(run(project, process.execPath, "--disallow-code-generation-from-strings", "all.js")).toBe(
      SAMPLE_OUTPUT,
    );
  });

  test.each(Object.entries(MODULE_SETTINGS))("have types for every entry point under %s", (_, settings) => {
    expect(typecheck(project, "types.ts", settings)).toBe("");
  });

  test("have types that need neither the DOM's nor Node's", () => {
    expect(typecheck(project, "types.ts", [...MODULE_SETTINGS.nodenext, "--lib", "es2022"])).toBe("");
  });

  test("have no dead link in their pages", () => {
    const scope = join(project, "node_modules/@loc");
    const pages = readdirSync(scope, { recursive: true }).filter((file) => file.endsWith(".md"));
    const links = pages.flatMap((page) => {
      const prose = readFileSync(join(scope, page), "utf8").replace(/^```[^]*?^```/gm, "");
      return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]+)/g), ([, path]) => join(dirname(page), path));
    });
    expect(links).toContain("time/docs/time.md");
    expect(links.filter((path) => !existsSync(join(scope, path)))).toEqual([]);
  });

  test("answer as another release of glibc", () => {
    expect(run(project, process.execPath, "releases.js")).toBe(OTHER_GLIBC_OUTPUT);
  });

  test.each([
    ["all.js", SAMPLE_OUTPUT],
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
    beforeAll(() => install(home, spec), 3 * MINUTES);

    test("the libraries and the command run", () => {
      const command = ["node_modules/@loc/cli/dist/main.js", "money", "--locale", "en_IN", "%n", "-123456"];
      expect(run(home, runtime, "--version")).toMatch(version);
      expect(run(project, runtime, ...flags, "all.js")).toBe(SAMPLE_OUTPUT);
      expect(run(project, runtime, ...flags, "lazy.js")).toBe("Jänner");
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
