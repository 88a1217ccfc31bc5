// Holds the built packages' public types to the reports in tools/api/reports/:  npm run api [-- --update]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { packageNames } from "../../workspace/entry-points.ts";
import { removals, reportOf } from "./report.ts";

const REPORTS = "tools/api/reports";

const { update } = parseArgs({ options: { update: { type: "boolean" } } }).values;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const built = packageNames();
for (const name of new Set([...built, ...readdirSync(REPORTS).map((file) => basename(file, ".md"))])) {
  const path = join(REPORTS, `${name}.md`);
  const before = existsSync(path) ? readFileSync(path, "utf8") : "";
  const after = (built.includes(name) && reportOf(join("packages", name), `@loc/${name}`)) || "";
  if (before === after) continue;

  const removed = removals(before, after);
  if (removed.length) {
    fail(
      `REMOVED, which breaks programs that use it:\n${removed.map((promise) => `  ${promise}\n`).join("")}` +
        `Put it back. Only if it was never released, delete it from ${path} by hand.`,
    );
  } else if (update) {
    writeFileSync(path, after);
    console.log(`Updated ${path}.`);
  } else {
    const diff = ["-uN", "--label", path, "--label", "the build", path, "-"];
    spawnSync("diff", diff, { input: after, stdio: ["pipe", "inherit", "inherit"] });
    fail(`@loc/${name} differs from ${path}. If no program can break by this: npm run api -- --update`);
  }
}
