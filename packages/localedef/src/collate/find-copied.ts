import { quote } from "@loc/core";
import type { Compilation, Reference } from "../compilation.ts";
import type { Section } from "../parse/sections.ts";

/** What `@loc/localedef/sources` brings of glibc 2.36. */
export interface CollateSources {
  /** A source's rules, the same object each time. */
  find(name: string): Section | undefined;
  /** The characters of its charmap, for `unpackRepertoire`. */
  readonly repertoire: string;
}

/** In characters. glibc's tailorings are shorter, and its tables longer. */
const LONGEST_TAILORING = 100_000;

/** Whether a section is a whole table, as opposed to a tailoring. */
export const isTable = ({ start, end }: Section): boolean => end - start > LONGEST_TAILORING;

/** The rules that a `copy` means: those in a folder, or else those of glibc 2.36. */
export function findCopied(reference: Reference, compilation: Compilation): Section {
  const { section, offset, name } = reference;
  const found =
    compilation.inFolders(reference) ??
    (compilation.bundled(reference).data.LC_COLLATE as CollateSources).find(name.replace(/\.[^@]*/, ""));
  if (found) return found;
  if (!compilation.available(reference)) compilation.unknown(reference);
  const problem = `${quote(name)} is compiled, and has no symbols to build on.`;
  const advice = "Give the folder of its source.";
  return section.source.fail(offset, problem, "ENOENT", { reason: "unknown-source", advice });
}
