import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { systemPath } from "./file-names.ts";
import { messageOf } from "./report.ts";

/** What Node's `module` has in newer releases, or in private. */
interface Loader {
  registerHooks?(hooks: {
    resolve(
      specifier: string,
      context: object,
      next: (specifier: string, context: object) => unknown,
    ): unknown;
  }): void;
  _resolveFilename(specifier: string, parent?: Module, ...rest: unknown[]): string;
}

/** How either install names a library: as packages, or as the one package that a git URL gives. */
const LIBRARY =
  /^@?loc\/(?=(core|numeric|monetary|strfmon|time|messages|collate|ctype|gnu|localedef|system|releases)(\/|$))/;
const OWN_PREFIX = "@loc/";

/** The same rule as a module, for releases of Node whose hooks run on a thread of their own. */
const HOOK_MODULE = `export const resolve = (specifier, context, next) => ${LIBRARY}.test(specifier)
  ? next(specifier.replace(${LIBRARY}, "${OWN_PREFIX}"), { ...context, parentURL: ${JSON.stringify(import.meta.url)} })
  : next(specifier, context);`;

/** Gives plugins the command's own libraries, whichever they have installed, since a second core would go unseen. */
function shareLibraries(): void {
  const loader = Module as unknown as Loader;
  const own = (specifier: string): string => specifier.replace(LIBRARY, OWN_PREFIX);
  if (loader.registerHooks) {
    loader.registerHooks({
      resolve: (specifier, context, next) =>
        LIBRARY.test(specifier)
          ? next(own(specifier), { ...context, parentURL: import.meta.url })
          : next(specifier, context),
    });
  } else Module.register?.(`data:text/javascript,${encodeURIComponent(HOOK_MODULE)}`);

  // Neither kind of hook can give require() another parent.
  const resolveFilename = loader._resolveFilename.bind(loader);
  const ownRequire = createRequire(import.meta.url);
  loader._resolveFilename = (specifier, parent, ...rest) =>
    LIBRARY.test(specifier) && parent?.filename !== fileURLToPath(import.meta.url)
      ? ownRequire.resolve(own(specifier))
      : resolveFilename(specifier, parent, ...rest);
}

/** Imports files, or packages as the working folder sees them. */
export async function importPlugins(modules: readonly string[]): Promise<void> {
  shareLibraries();
  for (const module of modules) {
    if (typeof systemPath(module) !== "string")
      throw new Error(`Cannot load the plugin ${module}: Node imports only files whose names are UTF-8.`);
    const file = existsSync(module) ? resolve(module) : module;
    try {
      await import(pathToFileURL(createRequire(resolve("package.json")).resolve(file)).href);
    } catch (cause) {
      throw new Error(`Cannot load the plugin ${module}: ${messageOf(cause).split("\n")[0]}`, { cause });
    }
  }
}
