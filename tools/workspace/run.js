// Runs a task from a fresh clone with only Node and npm: installs the pinned pnpm and the dependencies first.
//   node tools/workspace/run.js [--build] COMMAND [ARGUMENT...]
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const pnpmHome = join(root, ".pnpm-bin");
const bins = [pnpmHome, root].map((folder) => join(folder, "node_modules", ".bin"));
const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };
const shell = process.platform === "win32";
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

/** Runs a step of the preparation, which prints only if it fails. */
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
function install(stamp, wanted, ...command) {
  if (read(stamp) === wanted) return;
  if (process.stderr.isTTY) console.error(`Running ${command[0]} install, once...`);
  prepare(...command);
  writeFileSync(stamp, wanted);
}

const { packageManager } = JSON.parse(read(join(root, "package.json")));
const lockfile = read(join(root, "pnpm-lock.yaml"));
install(
  join(pnpmHome, "stamp"),
  packageManager,
  "npm",
  "install",
  "--prefix=.pnpm-bin",
  "--no-save",
  packageManager,
);
install(
  join(root, "node_modules", ".stamp"),
  lockfile,
  "pnpm",
  "install",
  "--frozen-lockfile",
  "--prod=false",
  "--config.confirmModulesPurge=false",
);

const task = process.argv.slice(2);
if (task[0] === "--build") {
  task.shift();
  prepare("nx", "run-many", "--targets=build", "--projects=packages/*");
}
const [command, ...args] = task;
const { status } =
  command === "loc"
    ? spawnSync(
        process.execPath,
        [join(root, "packages/cli/dist/main.js"), ...(args.length ? args : ["show"])],
        {
          cwd: process.env.INIT_CWD,
          stdio: "inherit",
        },
      )
    : spawnSync(command, args, { cwd: root, env, shell, stdio: "inherit" });
process.exit(status ?? 1);
