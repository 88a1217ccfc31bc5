import type { SourceText } from "../parse/source-text.ts";
import type { Range, Text } from "./operands.ts";

/** Where a line begins. */
export interface Place {
  readonly source: SourceText;
  readonly offset: number;
}

/** A line that adds characters to a class. */
export interface ClassLine extends Place {
  readonly ranges: readonly Range[];
  /** The class's line before this one. */
  readonly earlier: ClassLine | undefined;
}

/** A line of transliteration. */
export interface Rule extends Place {
  readonly replacements: readonly Text[];
}

/** What a section and those that it copies say, before any default is filled in. */
export interface Draft {
  /** The names of the sources that it copies, the nearest first. */
  readonly copied: readonly string[];
  /** Each class's last line. One with none has its default, or else is empty. */
  readonly classes: Map<string, ClassLine | undefined>;
  /** How many runs of characters the classes have. */
  runs: number;
  /** `undefined` is a map that is declared, and not yet defined. */
  readonly maps: Map<string, ReadonlyMap<number, number> | undefined>;
  outdigits?: string;
  readonly rules: Map<string, Rule>;
  readonly includes: Draft[];
  readonly ignored: Range[];
  missing?: string;
}

/** In the order of glibc's files. */
export const STANDARD_CLASSES = [
  "upper",
  "lower",
  "alpha",
  "digit",
  "xdigit",
  "space",
  "print",
  "graph",
  "blank",
  "cntrl",
  "punct",
  "alnum",
];

/** A draft that says nothing yet. */
export function emptyDraft(): Draft {
  return {
    copied: [],
    classes: new Map(STANDARD_CLASSES.map((name) => [name, undefined])),
    runs: 0,
    maps: new Map([
      ["toupper", undefined],
      ["tolower", undefined],
    ]),
    rules: new Map(),
    includes: [],
    ignored: [],
  };
}

/** A draft that can be added to, while the one of the source `name` stays as it is. */
export function copyDraft(draft: Draft, name: string): Draft {
  const { copied, classes, maps, rules, includes, ignored } = draft;
  return {
    ...draft,
    copied: [name, ...copied],
    classes: new Map(classes),
    maps: new Map(maps),
    rules: new Map(rules),
    includes: [...includes],
    ignored: [...ignored],
  };
}
