import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { ROOT, run } from "./project.ts";

/** What a project must install to use webpack. */
export const WEBPACK = ["webpack@5", "webpack-cli@7"];

/** Vite alone copies public/ and index.html by itself. */
function copyStaticFiles(site: string, script: string): void {
  if (existsSync(join(site, "public"))) cpSync(join(site, "public"), join(site, "dist"), { recursive: true });
  const html = readFileSync(join(site, "index.html"), "utf8");
  writeFileSync(join(site, "dist/index.html"), html.replace(/<script.*<\/script>/, script));
}

/** Does the job of a TypeScript loader, which would take a configuration. */
function stripTypes(folder: string): void {
  for (const file of readdirSync(folder).filter((file) => file.endsWith(".ts"))) {
    const { code } = transformSync(readFileSync(join(folder, file), "utf8"), { loader: "ts" });
    writeFileSync(join(folder, file.replace(/ts$/, "js")), code.replace(/\.ts";/g, '.js";'));
  }
}

/** Each builds a site's index.html and src/index.ts into its dist/, with no configuration. The site is a project's subfolder. */
export const BUNDLERS: Readonly<Record<string, (site: string) => void>> = {
  vite(site) {
    run(site, join(ROOT, "tools/installs/node_modules/.bin/vite"), "build");
  },
  webpack(site) {
    stripTypes(join(site, "src"));
    run(site, "../node_modules/.bin/webpack", "--mode=production");
    copyStaticFiles(site, '<script defer src="main.js"></script>');
  },
  esbuild(site) {
    const options = { bundle: true, splitting: true, minify: true, format: "esm" } as const;
    buildSync({ ...options, absWorkingDir: site, entryPoints: ["src/index.ts"], outdir: "dist" });
    copyStaticFiles(site, '<script type="module" src="index.js"></script>');
  },
};
