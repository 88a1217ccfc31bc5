// Runs a task from a fresh clone with only Node and npm: installs the pinned pnpm and the dependencies first.
//   node tools/workspace/run.js [--build] COMMAND [ARGUMENT...]
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pnpmHome = join(root, ".pnpm-bin");
const bins = [pnpmHome, root].map((folder) => join(folder, "node_modules", ".bin"));
const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
const shell = process.platform === "win32";
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

/** Runs a step of the preparation, whose own output shows only if it fails. Standard output is the task's alone. */
function prepare(command, ...args) {
  const step = spawnSync(command, args, {
    cwd: root,
    env,
    shell,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    input: "",
  });
  if (step.status === 0) return;
  console.error(step.error?.message ?? step.stdout + step.stderr);
  process.exit(1);
}

/** Installs, unless the stamp file shows that `wanted` is installed already. */
function install({ what, stamp, wanted, command }) {
  if (read(stamp) === wanted) return;
  console.error(`Installing ${what}, once...`);
  prepare(...command);
  writeFileSync(stamp, wanted);
}

/** Nx rebuilds only what changed, so only a first build is long enough to announce. */
function build() {
  const has = (name, file) => existsSync(join(root, "packages", name, file));
  const unbuilt = readdirSync(join(root, "packages")).filter(
    (name) => has(name, "package.json") && !has(name, "dist"),
  );
  if (unbuilt.length) console.error(`Building ${unbuilt.join(", ")}...`);
  prepare("nx", "run-many", "--targets=build", "--projects=packages/*");
}

function runTask(command, ...args) {
  if (command !== "loc") return spawnSync(command, args, { cwd: root, env, shell, stdio: "inherit" });
  const main = join(root, "packages/cli/dist/main.js");
  const options = { cwd: process.env.INIT_CWD, stdio: "inherit" };
  return spawnSync(process.execPath, [main, ...(args.length ? args : ["show"])], options);
}

const { packageManager } = JSON.parse(read(join(root, "package.json")));
install({
  what: `${packageManager} into .pnpm-bin/`,
  stamp: join(pnpmHome, "stamp"),
  wanted: packageManager,
  command: ["npm", "install", "--prefix=.pnpm-bin", "--no-save", packageManager],
});
install({
  what: "the dependencies into node_modules/",
  stamp: join(root, "node_modules", ".stamp"),
  wanted: read(join(root, "pnpm-lock.yaml")),
  command: ["pnpm", "install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
});

const task = process.argv.slice(2);
if (task[0] === "--build") {
  task.shift();
  build();
}
process.exit(runTask(...task).status ?? 1);
