// Holds the built packages' public types to the reports in tools/api/reports/, and docs/functions.md to the TSDoc:
//   npm run api [-- --update]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { packageNames } from "../../workspace/entry-points.ts";
import { functionsPage } from "./functions-page.ts";
import { removals, reportOf } from "./report.ts";

const REPORTS = "tools/api/reports";
const FUNCTIONS = "docs/functions.md";

const { update } = parseArgs({ options: { update: { type: "boolean" } } }).values;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const contentsOf = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** With `--update`, writes a file that is out of date. Without, shows the difference and fails. */
function renew(path: string, contents: string, complaint: string): void {
  if (contentsOf(path) === contents) return;
  if (update) {
    writeFileSync(path, contents);
    console.log(`Updated ${path}.`);
  } else {
    const diff = ["-uN", "--label", path, "--label", "the build", path, "-"];
    spawnSync("diff", diff, { input: contents, stdio: ["pipe", "inherit", "inherit"] });
    fail(`${complaint}: npm run api -- --update`);
  }
}

const built = packageNames();
for (const name of new Set([...built, ...readdirSync(REPORTS).map((file) => basename(file, ".md"))])) {
  const path = join(REPORTS, `${name}.md`);
  const report = (built.includes(name) && reportOf(join("packages", name), `@loc/${name}`)) || "";
  const removed = removals(contentsOf(path), report);
  if (removed.length) {
    fail(
      `REMOVED, which breaks programs that use it:\n${removed.map((promise) => `  ${promise}\n`).join("")}` +
        `Put it back. Only if it was never released, delete it from ${path} by hand.`,
    );
  } else renew(path, report, `@loc/${name} differs from ${path}. If no program can break by this`);
}

renew(FUNCTIONS, await format(functionsPage("."), { filepath: FUNCTIONS }), `${FUNCTIONS} is out of date`);
