import { LC_ALL, newlocale, setlocale } from "@loc/core";
import { readVariable } from "./arguments.ts";
import type { CommonOptions } from "./common-options.ts";
import { libraryPath } from "./file-names.ts";
import { messageOf, warn } from "./report.ts";

/** Sets the global locale from `--locale`, which must be right, or else from the environment, which may be wrong. */
export async function setUpLocale({ locale, glibc, plugin }: CommonOptions, warns: boolean): Promise<void> {
  const release = glibc ?? (process.env.LOC_GLIBC || undefined);
  if (release !== undefined) {
    const [releases] = await Promise.all([import("@loc/releases/bare"), import("@loc/releases/data/all")]);
    releases.useGlibc(release);
  }
  if (plugin) await (await import("./import-plugin.ts")).importPlugins(plugin);
  const paths = readVariable("LOCPATH")
    ?.split(process.platform === "win32" ? ";" : ":")
    .filter(Boolean);
  if (paths?.length) {
    // A host's locale may have any codeset.
    const [system] = await Promise.all([import("@loc/system"), import("@loc/ctype/codesets")]);
    system.useSystemLocales({ paths: paths.map(libraryPath) });
  }
  if (locale) process.env.LC_ALL = newlocale(locale).name;
  try {
    // Only newlocale says what is wrong.
    if (!setlocale(LC_ALL, "")) newlocale("");
  } catch (error) {
    if (warns) warn(`${messageOf(error)} Going on in the C locale.`);
  }
}
