import { defaultClientConditions, defineConfig } from "vite";

// `loc-source` resolves `@loc/*` to sources, so the playground needs no build of the packages.
export default defineConfig({
  base: "./",
  resolve: { conditions: ["loc-source", ...defaultClientConditions] },
  build: { chunkSizeWarningLimit: 5000 },
});
