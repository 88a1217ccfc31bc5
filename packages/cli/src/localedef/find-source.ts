import { existsSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { readVariable } from "../arguments.ts";
import { pathIn, systemPath } from "../file-names.ts";
import { statOf } from "../files/identity.ts";

/** Where glibc keeps its sources. */
const SYSTEM_SOURCES = "/usr/share/i18n/locales";

/** A source, and the folders in which its `copy` and `include` look. */
export interface FoundSource {
  /** A path, or `-`. */
  readonly input: string;
  readonly paths: readonly string[];
}

const exists = (path: string): boolean => existsSync(systemPath(path));
const isFolder = (path: string): boolean => exists(path) && statOf(path).isDirectory();

/**
 * Looks for a source as glibc does: here, in the given folders, in those of `I18NPATH`, and among the system's.
 * The sources beside it count too, since it was written for them.
 */
export function findSource(name: string, included: readonly string[]): FoundSource {
  const roots = readVariable("I18NPATH")?.split(delimiter).filter(Boolean) ?? [];
  const paths = [...included, ...roots.flatMap((root) => [pathIn(root, "locales"), root]).filter(isFolder)];
  if (name === "-") return { input: name, paths };
  const places = [name, ...[...paths, SYSTEM_SOURCES].map((folder) => pathIn(folder, name))];
  // A folder of that name is most likely the locale as glibc compiled it.
  const input = places.find((place) => exists(place) && !isFolder(place));
  if (input) return { input, paths: statOf(input).isFile() ? [...paths, dirname(input)] : paths };
  if (/[/\\]/.test(name) || exists(name)) return { input: name, paths };
  const searched = [...paths, SYSTEM_SOURCES].join(", ");
  throw new Error(
    `Cannot read ${name}: no such file here or in ${searched}. "loc locale --source NAME" prints a source to begin with.`,
  );
}
