import { type LocaleSource, memoize, type SourceLocale } from "@loc/core";
import { kindOf } from "./files.ts";
import { openArchive } from "./places/archive.ts";
import { ARCHIVE, openFolder } from "./places/folder.ts";
import type { Place } from "./places/place.ts";

/** As in glibc, a folder's archive comes before its other entries. */
function openPlaces(path: string): Place[] {
  const kind = kindOf(path);
  if (kind !== "folder") return kind ? [openArchive(path)] : [];
  const archive = `${path}/${ARCHIVE}`;
  return [...(kindOf(archive) === "file" ? [openArchive(archive)] : []), openFolder(path)];
}

/** The first place that has a locale decides its codeset. A category that it lacks comes from a later place. */
function findLocale(places: readonly Place[], name: string): SourceLocale | undefined {
  for (const [i, place] of places.entries()) {
    const first = place.find(name);
    if (!first) continue;
    let later: SourceLocale | undefined;
    return {
      ...first,
      read(category) {
        const entry = first.read(category);
        if (entry) return entry;
        later ??= findLocale(places.slice(i + 1), name);
        return later?.codeset === first.codeset ? later.read(category) : undefined;
      },
    };
  }
  return undefined;
}

/** The source of the locales in some folders and archives. It opens them when it is first asked. */
export function createSystemSource(paths: readonly string[]): LocaleSource {
  let opened: Place[] | undefined;
  const places = (): Place[] => (opened ??= paths.flatMap(openPlaces));
  return {
    name: "system",
    names: () => places().flatMap((place) => place.names()),
    find: memoize((name) => findLocale(places(), name), 1024),
  };
}
