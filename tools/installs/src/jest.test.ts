import { beforeAll, expect, test } from "vitest";
import { createProject, install, run, tarballs } from "./project.ts";
import { RECIPE_FILES, recipeCommand } from "./recipes.ts";

const IMPORTS = {
  "@loc/core": "withLocale",
  "@loc/messages": "addCatalog, dgettext",
  "@loc/strfmon": "strfmon",
  "@loc/time/lazy": "loadLocale, strftime",
};
const testFile = (importLine) => `
  ${Object.entries(IMPORTS).map(importLine).join("\n")}
  test("loc", () => withLocale("de_AT.UTF-8", async () => {
    await loadLocale();
    addCatalog("shop", "de", Buffer.from('msgid "Size"\\nmsgstr "Größe"'));
    expect([dgettext("shop", "Size"), strfmon("%n", 5), strftime("%B", new Date("2030-01-15"))]).toEqual(["Größe", "€ 5,00", "Jänner"]);
  }));`;

const project = createProject({
  "package.json": "{}",
  "esm.test.mjs": testFile(([from, names]) => `import { ${names} } from "${from}";`),
  "commonjs.test.js": testFile(([from, names]) => `const { ${names} } = require("${from}");`),
  "jest.setup.cjs": RECIPE_FILES["jest.setup.cjs"],
  "recipe.cjs": RECIPE_FILES["jest.config.cjs"],
});

beforeAll(() => {
  const plugins = recipeCommand("npm install --save-dev @babel").split(" ").slice(3);
  const libraries = tarballs("core", "messages", "monetary", "numeric", "strfmon", "time");
  install(project, "jest@30", "jest-environment-jsdom@30", ...plugins, ...libraries);
}, 300_000);

const COMMONJS = "npx jest --config recipe.cjs";
test.each([
  ["ES modules", `${recipeCommand("NODE_OPTIONS=")} esm`],
  ["CommonJS", `${COMMONJS} commonjs`],
  ["CommonJS in jsdom", `${COMMONJS} commonjs --env jsdom --setupFiles ./jest.setup.cjs`],
])("the Jest recipe runs tests in %s", (_, command) => {
  const report = JSON.parse(
    run(project, "bash", "-c", `${command} --json --no-watchman --cacheDirectory "$PWD/cache"`),
  );
  expect(report).toMatchObject({ success: true, numPassedTests: 1 });
});
