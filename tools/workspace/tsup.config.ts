import { defineConfig } from "tsup";
import { entryPoints } from "./entry-points.ts";

// The build settings of every package. `tsup` writes dist/, and `tsup --dts-only` writes types/.
export default defineConfig(({ dts }) => ({
  entry: entryPoints(".", { patterns: !dts }),
  outDir: dts ? "types" : "dist",
  format: "esm",
  target: "es2022",
  platform: "neutral",
  external: [/^node:/],
  removeNodeProtocol: false,
  splitting: true,
  clean: true,
  silent: true,
  esbuildOptions(options) {
    options.charset = "utf8";
  },
}));
