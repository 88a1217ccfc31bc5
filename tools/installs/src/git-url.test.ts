import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { entryPoints } from "../../workspace/entry-points.ts";
import { createProject, ROOT, run, typecheck } from "./project.ts";

const project = createProject({
  "main.js": `
    import { LC_ALL, setlocale, strfmon } from "loc";
    import { strftime } from "loc/time/bare";
    import "loc/time/locales/de_DE";
    setlocale(LC_ALL, "de_DE.UTF-8");
    console.log(strfmon("%n", 1234.5), strftime("%A", 0, { timeZone: "UTC" }));`,
  "types.ts": `
    import { localeconv, nl_langinfo, strfmon } from "loc";
    import { strftime } from "loc/time";
    const text: string = localeconv().currency_symbol + nl_langinfo("DAY_1") + strfmon("%n", 1) + strftime("%c");
    // @ts-expect-error There is no such item.
    nl_langinfo("DAY_8");`,
});

// npm takes the last commit, not the working tree.
beforeAll(
  () => void run(project, "npm", "install", `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`),
  600_000,
);

test("an install from a git URL gives the command", () => {
  expect(run(project, "node_modules/.bin/loc", "money", "--locale", "de_DE.UTF-8", "%n", "1234.5")).toBe(
    "1.234,50 €",
  );
});

test("it gives all packages with one registry, and their types", () => {
  expect(run(project, process.execPath, "main.js")).toBe("1.234,50 € Donnerstag");
  expect(typecheck(project, "types.ts")).toBe("");
});

test("it has every entry point of every library", () => {
  const specifiers = readdirSync(join(ROOT, "packages"))
    .filter((name) => name !== "cli")
    .flatMap((name) =>
      Object.keys(entryPoints(join(ROOT, "packages", name), { patterns: true })).map((entry) =>
        `loc/${name}/${entry}`.replace("/index", ""),
      ),
    );
  const imports = specifiers.map((specifier) => `import "${specifier}";`).join("");
  expect(
    run(project, process.execPath, "--input-type=module", "--eval", `${imports} console.log("loaded")`),
  ).toBe("loaded");
});
