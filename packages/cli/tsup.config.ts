// The command starts anew for each line of a script, and Node loads one CommonJS file in half the time of a few ES
// modules. So the command's own code and commander make one file. The libraries stay packages of their own.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { defineConfig, type Options } from "tsup";
import { BUILD_SETTINGS } from "../../tools/workspace/tsup.config.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** What scripts call in loops. These also get a file without the other commands, which is half as much to compile. */
const QUICK = ["money", "printf", "date"];

const MAIN = `#!/usr/bin/env node
require(${JSON.stringify(QUICK)}.includes(process.argv[2]) ? "./quick.js" : "./all.js");
`;

const STAND_INS: Readonly<Record<string, (path: string) => string>> = {
  // An import() that is still under way would make a require() of the same module fail.
  required: (path) => `module.exports = require("${path}");`,
  // Commander needs this only to run subcommands that are programs of their own.
  deferred: (path) => `module.exports = new Proxy({}, { get: (_, key) => require("${path}")[key] });`,
};

const loadLess: Plugin = {
  name: "load-less",
  setup(build) {
    build.onResolve({ filter: /^(@loc\/|node:child_process$)/ }, ({ path, kind, importer }) => {
      if (kind === "dynamic-import") return { path, namespace: "required" };
      return importer.includes("commander") ? { path, namespace: "deferred" } : { path, external: true };
    });
    for (const [namespace, contentsOf] of Object.entries(STAND_INS))
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: contentsOf(path) }));
  },
};

const onlyQuick: Plugin = {
  name: "only-quick",
  setup(build) {
    build.onLoad({ filter: /src.commands.\w+\.ts$/ }, ({ path }) =>
      QUICK.includes(basename(path, ".ts")) ? undefined : { contents: "" },
    );
  },
};

const bundle = (name: string, esbuildPlugins: Plugin[]): Options => ({
  ...BUILD_SETTINGS,
  entry: { [name]: "src/main.ts" },
  format: "cjs",
  platform: "node",
  outExtension: () => ({ js: ".js" }),
  splitting: false,
  shims: true,
  minify: true,
  // V8 reads ASCII fastest.
  esbuildOptions: (options) => void (options.charset = "ascii"),
  external: [],
  noExternal: ["commander", /^@loc\//],
  esbuildPlugins,
  footer: {
    js: `/* This file includes commander.\n\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/`,
  },
});

export default defineConfig([
  bundle("quick", [loadLess, onlyQuick]),
  {
    ...bundle("all", [loadLess]),
    async onSuccess() {
      writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
      writeFileSync("dist/main.js", MAIN, { mode: 0o755 });
    },
  },
]);
