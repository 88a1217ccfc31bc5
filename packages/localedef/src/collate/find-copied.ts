import { quote } from "@loc/core";
import type { Compilation, Reference } from "../compilation.ts";
import type { Section } from "../parse/sections.ts";

/** The rules of one of glibc's sources, the same object each time. */
export type CollateSources = (name: string) => Section | undefined;

/** The rules that a `copy` means: those in a folder, or else those of glibc 2.36. */
export function findCopied(reference: Reference, compilation: Compilation): Section {
  const { section, offset, name } = reference;
  const found =
    compilation.inFolders(reference) ??
    (compilation.bundled(reference).data.LC_COLLATE as CollateSources)(name.replace(/\.[^@]*/, ""));
  if (found) return found;
  if (!compilation.available(reference)) compilation.unknown(reference);
  const problem = `${quote(name)} is compiled, and has no symbols to build on. Give the folder of its source.`;
  return section.source.fail(offset, problem, "ENOENT");
}
