import { defineConfig, type Options } from "tsup";
import { entryPoints } from "./entry-points.ts";

/** The build settings of every package. */
export const BUILD_SETTINGS: Options = {
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/, /^@loc\//],
  removeNodeProtocol: false,
  splitting: true,
  silent: true,
  esbuildOptions(options) {
    options.charset = "utf8";
  },
};

/** In a package's folder, `tsup` writes dist/. tools/api writes types/. */
export default defineConfig(() => ({
  ...BUILD_SETTINGS,
  entry: Object.fromEntries(
    entryPoints(".").map(({ output, source }) => [output.slice("./dist/".length, -".js".length), source]),
  ),
  clean: true,
}));
