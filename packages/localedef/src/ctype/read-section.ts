import { quote } from "@loc/core";
import type { Compilation, Reference } from "../compilation.ts";
import { readString } from "../parse/read-string.ts";
import type { Scanner } from "../parse/scanner.ts";
import { eachLine, type Section } from "../parse/sections.ts";
import { readCopiedName } from "../parse/statements.ts";
import { copyDraft, type Draft, emptyDraft } from "./draft.ts";
import { accept, readName } from "./operands.ts";
import { readClassLine } from "./read-classes.ts";
import { readTransliterationLine } from "./transliteration.ts";

/** Over ten times the longest of glibc's sections. */
const MOST_CHARACTERS = 8_000_000;

/** The draft of the source that a `copy` or `include` names. */
function referredDraft(reference: Reference, compilation: Compilation, verb: string): Draft {
  const { section, offset, name } = reference;
  // `de_DE.UTF-8` is compiled from `de_DE`.
  const found =
    compilation.inFolders(reference) ??
    compilation
      .bundled(reference)
      .find(name.replace(/\.[^@]*/, ""))
      ?.get(section.name) ??
    section.source.fail(offset, `there is no source ${quote(name)} to build on.`, "ENOENT", {
      reason: "unknown-source",
      advice: "Give its folder.",
    });
  return compilation.follow(reference, () => draftOf(found, compilation), verb);
}

/** Reads the operands of `include`. The second names a repertoire map, which sources in Unicode do not need. */
function readIncludedName(scanner: Scanner): string {
  const name = readName(scanner);
  if (accept(scanner, ";") && !scanner.takeWord() && scanner.peek() === '"') readString(scanner);
  scanner.endLine();
  return name;
}

function readDraft(section: Section, compilation: Compilation): Draft {
  const { source } = section;
  const { problems } = compilation;
  if (section.end - section.start > MOST_CHARACTERS)
    source.fail(section.offset, `LC_CTYPE is over ${MOST_CHARACTERS} characters long.`, "E2BIG");
  let draft = emptyDraft();
  let lines = 0;
  /** Where `translit_start` stands, until its `translit_end`. */
  let open: number | undefined;
  eachLine(section, problems, (scanner) => {
    const { offset } = scanner;
    const keyword = scanner.takeWord();
    lines++;
    if (keyword === "copy") {
      const name = readCopiedName(scanner, offset);
      if (lines > 1) source.fail(offset, "copy must be the first line of LC_CTYPE.");
      draft = copyDraft(referredDraft({ section, offset, name }, compilation, "copied"), name);
    } else if (keyword === (open === undefined ? "translit_start" : "translit_end")) {
      open = open === undefined ? offset : undefined;
      scanner.endLine();
    } else if (open === undefined) {
      readClassLine(draft, keyword || scanner.unexpected("a keyword such as upper"), scanner, offset);
    } else if (keyword === "include") {
      const name = readIncludedName(scanner);
      draft.includes.push(referredDraft({ section, offset, name }, compilation, "included"));
    } else readTransliterationLine(draft, keyword, scanner, offset, problems);
  });
  if (open !== undefined)
    problems.error(source, open, "translit_start has no end. Close it with translit_end.");
  return draft;
}

/** Reads a section, and the sources that it builds on. Never change the result. */
export function draftOf(section: Section, compilation: Compilation): Draft {
  return compilation.reuse(section, "draft", () => readDraft(section, compilation));
}
