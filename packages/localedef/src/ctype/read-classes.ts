import { quote } from "@loc/core";
import type { Scanner } from "../parse/scanner.ts";
import type { Draft } from "./draft.ts";
import { expect, type Range, readList, readName, readPairs, readRange } from "./operands.ts";

/** glibc's limits. */
const MOST = { classes: 32, maps: 16 };
/** Twice what every second character of Unicode needs. */
const MOST_RUNS = 1_200_000;

const countOf = ({ first, last, step }: Range): number => Math.floor((last - first) / step) + 1;

function declare(
  draft: Draft,
  kind: "classes" | "maps",
  name: string,
  { source }: Scanner,
  offset: number,
): void {
  if (draft[kind].has(name)) source.fail(offset, `${quote(name)} is declared twice. Keep one.`);
  if (draft[kind].size >= MOST[kind])
    source.fail(offset, `a locale can have ${MOST[kind]} ${kind} at most.`, "E2BIG");
  draft[kind].set(name, undefined);
}

function readClass(draft: Draft, name: string, scanner: Scanner, offset: number): void {
  const { source } = scanner;
  const ranges = readList(scanner, readRange);
  for (const range of ranges) draft.runs += range.step > 1 ? countOf(range) : 1;
  if (draft.runs > MOST_RUNS)
    source.fail(offset, `the classes have over ${MOST_RUNS} separate runs of characters.`, "E2BIG");
  draft.classes.set(name, { source, offset, ranges, earlier: draft.classes.get(name) });
}

function readMap(draft: Draft, name: string, scanner: Scanner, offset: number): void {
  if (draft.maps.get(name)) {
    const advice = "A map has one line, and cannot be changed after a copy that has it.";
    scanner.source.fail(offset, `the map ${quote(name)} is defined twice. ${advice}`);
  }
  draft.maps.set(name, readPairs(scanner));
}

function readOutdigits(draft: Draft, scanner: Scanner, offset: number): void {
  if (draft.outdigits) scanner.source.fail(offset, "outdigit is given twice. Keep one.");
  const ranges = readList(scanner, readRange);
  const count = ranges.reduce((sum, range) => sum + countOf(range), 0);
  if (count !== 10) scanner.source.fail(offset, `outdigit must have 10 characters, not ${count}.`);
  const points = ranges.flatMap((range) =>
    Array.from({ length: countOf(range) }, (_, i) => range.first + i * range.step),
  );
  draft.outdigits = String.fromCodePoint(...points);
}

/** Reads the rest of a line of classes, maps or digits, whose keyword stood at `offset`. */
export function readClassLine(draft: Draft, keyword: string, scanner: Scanner, offset: number): void {
  if (keyword === "charclass" || keyword === "charconv") {
    const kind = keyword === "charclass" ? "classes" : "maps";
    for (const name of readList(scanner, readName)) declare(draft, kind, name, scanner, offset);
  } else if (keyword === "class" || keyword === "map") {
    const kind = keyword === "class" ? "classes" : "maps";
    const read = keyword === "class" ? readClass : readMap;
    const name = readName(scanner);
    expect(scanner, ";");
    if (!draft[kind].has(name)) declare(draft, kind, name, scanner, offset);
    read(draft, name, scanner, offset);
  } else if (keyword === "outdigit") readOutdigits(draft, scanner, offset);
  else if (draft.classes.has(keyword)) readClass(draft, keyword, scanner, offset);
  else if (draft.maps.has(keyword)) readMap(draft, keyword, scanner, offset);
  else {
    const advice =
      "Declare a class with charclass and a map with charconv. Transliteration needs translit_start.";
    scanner.source.fail(offset, `LC_CTYPE has no keyword, class or map ${quote(keyword)}. ${advice}`);
  }
}
