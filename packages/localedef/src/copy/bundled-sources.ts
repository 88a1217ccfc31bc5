import type { Sections } from "../parse/sections.ts";

/** What `@loc/localedef/sources` brings: the parts of glibc 2.36's sources that others build on. */
export interface BundledSources {
  /** A source's sections, the same objects each time. Only some of its categories may be there. */
  find(name: string): Sections | undefined;
  /** By category, whatever else its compiler needs. Only that compiler knows the type. */
  readonly data: Readonly<Record<string, unknown>>;
}

/** The name to import. */
export const SOURCES_MODULE = "@loc/localedef/sources";

/** Set once that module is imported. */
export let bundledSources: BundledSources | undefined;

/** For that module alone. */
export function provideSources(sources: BundledSources): void {
  bundledSources = sources;
}
