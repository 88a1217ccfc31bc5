import { join } from "node:path";
import { installLines } from "../../workspace/install-lines.ts";
import { createProject, install, run } from "./project.ts";

interface PackageManager {
  readonly command: keyof ReturnType<typeof installLines>;
  /** The npm package that has it. npm itself is the machine's. */
  readonly spec?: string;
  /** Variables that have it use npm's registry and nothing else, and keep its files in a folder of the test's. */
  settings?(registry: string, home: string): Record<string, string>;
}

const PACKAGE_MANAGERS = {
  npm: { command: "npm" },
  "pnpm 10": { command: "pnpm", spec: "pnpm@10" },
  "pnpm 12": { command: "pnpm", spec: "pnpm@12" },
  "yarn 1": {
    command: "yarn",
    spec: "yarn@1",
    // Its cache would serve an earlier tarball of the same name.
    settings: (registry, home) => ({
      YARN_REGISTRY: registry,
      YARN_CACHE_FOLDER: join(home, "cache"),
      YARN_DISABLE_SELF_UPDATE_CHECK: "true",
    }),
  },
  "yarn 4": {
    command: "yarn",
    spec: "@yarnpkg/cli-dist@4",
    settings: (registry, home) => ({
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_GLOBAL_FOLDER: join(home, "global"),
      YARN_ENABLE_TELEMETRY: "false",
    }),
  },
} satisfies Record<string, PackageManager>;

/** A package manager in a user's shell. */
export interface Shell {
  /** Runs the line that `npm run tarballs` prints for it. */
  addTarballs(project: string, tarballs: readonly string[]): void;
  /** Runs a line in a project, and gives its output. */
  run(project: string, line: string): string;
}

/** Gives a shell that has this package manager, which is installed at its first use. Call it as tests are collected. */
export function usePackageManager(name: keyof typeof PACKAGE_MANAGERS): Shell {
  const { command, spec, settings }: PackageManager = PACKAGE_MANAGERS[name];
  const home = createProject();
  let variables: string[] | undefined;

  function setUp(): string[] {
    if (spec) install(home, spec);
    const registry = run(home, "npm", "config", "get", "registry").replace(/\/$/, "");
    const PATH = `${join(home, "node_modules/.bin")}:${process.env.PATH}`;
    // In CI, pnpm and yarn would refuse to write a lockfile.
    const all = { PATH, CI: "", npm_config_audit: "false", ...settings?.(registry, home) };
    return Object.entries(all).map(([variable, value]) => `${variable}=${value}`);
  }
  const runLine = (project: string, line: string): string =>
    run(project, "env", ...(variables ??= setUp()), "sh", "-c", line);

  return {
    run: runLine,
    addTarballs: (project, tarballs) => void runLine(project, installLines(tarballs)[command]),
  };
}
