import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The test settings of every project. `loc-source` resolves `@loc/*` to sources, so tests need no build.
export default defineConfig({
  ssr: { resolve: { conditions: ["loc-source", "node"] } },
  test: {
    root: process.cwd(),
    include: ["src/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("seed-properties.ts", import.meta.url))],
    testTimeout: 120_000,
  },
});
