import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { createProject, install, libraryEntries, MODULE_SETTINGS, ROOT, run, typecheck } from "./project.ts";

const project = createProject({
  "main.js": `
    import { LC_ALL, setlocale, strfmon, strfmon_l } from "loc";
    import { useGlibc } from "loc/releases";
    import { loadLocale } from "loc/time/lazy";
    import { strftime } from "loc/time/bare";
    import "loc/time/locales/de_DE";
    setlocale(LC_ALL, "de_DE.UTF-8");
    console.log(strfmon("%n", 1234.5), strftime("%A", 0, { timeZone: "UTC" }));
    await loadLocale("de-AT");
    useGlibc("2.41");
    console.log(strftime("%B", 0, { locale: "de-AT", timeZone: "UTC" }), strfmon_l("bg_BG.UTF-8", "%n", 5));`,
  "entries.js": `
    import * as index from "loc";
    const missing = [];
    for (const entry of ${JSON.stringify(libraryEntries())}) {
      const module = await import("loc/" + entry);
      if (!entry.includes("/")) missing.push(...Object.keys(module).filter((name) => index[name] !== module[name]));
    }
    console.log(missing);`,
  "types.ts": `
    import { localeconv, nl_langinfo, strfmon } from "loc";
    import { strftime } from "loc/time";
    ${libraryEntries()
      .map((entry, i) => `export * as entry${i} from "loc/${entry}";`)
      .join("\n")}
    const text: string = localeconv().currency_symbol + nl_langinfo("DAY_1") + strfmon("%n", 1) + strftime("%c");
    // @ts-expect-error There is no such item.
    nl_langinfo("DAY_8");`,
});

// npm takes the last commit, not the working tree.
beforeAll(() => install(project, `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`), 600_000);

test("an install from a git URL gives the command", () => {
  expect(run(project, "node_modules/.bin/loc", "money", "--locale", "de_DE.UTF-8", "%n", "1234.5")).toBe(
    "1.234,50 €",
  );
});

test("its sort starts threads", () => {
  const plugin = `import { appendFileSync } from "node:fs"; appendFileSync("loads", "x");`;
  // Each thread loads the plugin.
  const script = `echo '${plugin}' > plugin.js; seq -w 900000 > sorted
    node_modules/.bin/loc sort -r -S 4M --parallel=2 --plugin ./plugin.js sorted | tac | cmp - sorted && cat loads`;
  expect(run(project, "sh", "-c", script)).toBe("xxx");
});

test("it gives all packages with one registry", () => {
  expect(run(project, process.execPath, "main.js")).toBe("1.234,50 € Donnerstag\nJänner 5,00 €");
});

test("it has every entry point of every library, and its index has each package's exports", () => {
  expect(run(project, process.execPath, "entries.js")).toBe("[]");
});

test.each(Object.entries(MODULE_SETTINGS))("it has their types under %s", (_, settings) => {
  expect(typecheck(project, "types.ts", settings)).toBe("");
});

test("it has the command's dependencies", () => {
  const dependenciesOf = (folder) =>
    JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")).dependencies;
  const others = Object.entries(dependenciesOf("packages/cli")).filter(([name]) => !name.startsWith("@loc/"));
  expect(dependenciesOf(".")).toEqual(Object.fromEntries(others));
});
