import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const CATEGORIES = ["numeric", "monetary", "time", "messages", "collate", "ctype", "gnu"];

/** What each library package may import besides its own files. The CLI may import anything. */
const MAY_IMPORT = {
  ...Object.fromEntries([...CATEGORIES, "localedef"].map((name) => [name, ["core"]])),
  core: ["core"],
  strfmon: ["core", "numeric", "monetary"],
  system: ["core", "ctype"],
  releases: ["core", ...CATEGORIES],
  postgres: ["core", "releases"],
};

const boundaries = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ["**/*.test.ts"],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(?!\\.|node:|@loc/(${allowed.join("|")})(/|$))`,
            allowTypeImports: name === "system" || name === "localedef",
            message: `@loc/${name} may import only ${allowed.join(", ")}.`,
          },
          {
            regex: "^node:",
            allowTypeImports: true,
            message: "Browsers load this too: use process.getBuiltinModule.",
          },
          { regex: "^\\..*/(src|dist)/", message: "Import another package by its name." },
        ],
      },
    ],
    "no-restricted-syntax": [
      "error",
      {
        selector: "AwaitExpression:not(:function AwaitExpression)",
        message: "Top-level await breaks require().",
      },
      { selector: "ImportExpression", message: "The libraries are synchronous." },
    ],
  },
}));

export default defineConfig(
  globalIgnores(["**/dist/", "**/types/", "**/generated/", ".nx/", ".pnpm-bin/"]),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      // `noUncheckedIndexedAccess` is on, so `!` marks an index that is known to be in range.
      "@typescript-eslint/no-non-null-assertion": "off",
      // Declaration merging needs `interface A extends B {}`.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  boundaries,
);
