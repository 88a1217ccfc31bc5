import type { Random } from "../random.ts";

const nameOf = (point: number): string =>
  `<U${point
    .toString(16)
    .toUpperCase()
    .padStart(point > 0xffff ? 8 : 4, "0")}>`;
const namesOf = (text: string): string[] =>
  Array.from(text, (character) => nameOf(character.codePointAt(0)!));
const repeat = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

const LETTERS = "-'1abcdhzABäåñ€😀";
const CONTRACTIONS = ["ch", "cz", "dz", "dzh", "a😀", "äa", "äb", "-b", "-c"];

/** For each kind of ellipsis, two characters. The charmap has gaps between them, and no other line names one there. */
const RANGES = [
  ["..", 0x391, 0x3a9],
  ["...", 0x43d, 0x445],
  ["....", 0x2108, 0x2121],
] as const;

/** The characters of `randomOrder`'s charmap. It lacks ñ. */
export const ORDER_CHARACTERS = [
  ...LETTERS.replace("ñ", ""),
  ...RANGES.flatMap(([, first, last]) =>
    repeat(last - first + 1, (i) => first + i).filter((point) => point !== 0x3a2),
  ).map((point) => String.fromCodePoint(point)),
];

/** Weights for some or all levels, each from its own choices. */
function weights(
  random: Random,
  levels: readonly (readonly string[])[],
  others: readonly string[] = [],
): string {
  const count = random.pick([levels.length, levels.length, random.int(0, levels.length)]);
  const weight = (choices: readonly string[]): string => {
    const list = `"${repeat(random.int(1, 3), () => random.pick(choices)).join("")}"`;
    return random.pick(["IGNORE", list, random.pick(choices), random.pick(choices), ...others]);
  };
  return levels.slice(0, count).map(weight).join(";");
}

/** Blocks of `reorder-after`. No block moves its anchor, or anything twice: glibc then loses part of the order. */
function reorderings(
  random: Random,
  anchors: string[],
  movable: string[],
  line: (name: string) => string,
): string[] {
  const blocks = repeat(random.int(1, 3), () => {
    const anchor = random.pick(anchors);
    const moved = random.sample(movable, random.int(1, 5)).filter((name) => name !== anchor);
    return [`reorder-after ${anchor}`, ...moved.map(line)];
  });
  return [...blocks.flat(), "reorder-end"];
}

function declareElements(texts: readonly string[]): string[] {
  return texts.map((text, i) => `collating-element <e-${i}> from "${namesOf(text).join("")}"`);
}

/** The lines of an order that stands alone, with every kind of rule and a few that are repeated. */
export function randomOrder(random: Random): string[] {
  const positions = repeat(random.int(1, 4), () => random.pick(["", "", ",position"]));
  const start = (script: string): string =>
    `order_start ${script}${positions.map((rule) => random.pick(["forward", "backward"]) + rule).join(";")}`;
  const symbols = ["<W09>", "<W0A>", "<W0B>", "<X09>", "<X10>", "<plain>"];
  const texts = random.sample(CONTRACTIONS, 5);
  const elements = [...namesOf(LETTERS), ...texts.map((_, i) => `<e-${i}>`)];
  const placed = random.sample(elements, random.int(8, elements.length));
  const levels = positions.map(() => [...symbols, "<alias>", ...placed.filter((name) => name !== "<U00F1>")]);
  const line = (name: string): string => `${name} ${weights(random, levels)}`;
  const ranges = random
    .sample(RANGES, random.int(0, 3))
    .map(([dots, first, last]) =>
      [line(nameOf(first)), `${dots} ${weights(random, levels, [dots])}`, line(nameOf(last))].join("\n"),
    );
  const lines = random.sample(
    [
      ...[...placed, ...random.sample(placed, random.int(0, 2))].map(line),
      ...ranges,
      ...(random.int(0, 1) ? [line("UNDEFINED")] : []),
    ],
    Infinity,
  );
  const sections = random.sample(["<ONE>;", "<TWO>;", ""], 3).flatMap((script, i) => [
    // After an `else` that it skips, glibc takes no second `ifdef`.
    i === 0
      ? `ifdef ${random.pick(["YES", "NO"])}\n${start(script)}\nelse\n${start(script)}\nendif`
      : start(script),
    ...lines.filter((_, at) => at % 3 === i),
    "order_end",
  ]);
  return [
    "define YES\nscript <ONE>\nscript <TWO>",
    "collating-symbol <W09>..<W0B>\ncollating-symbol <X09>....<X10>\ncollating-symbol <plain>",
    "symbol-equivalence <alias> <plain>",
    ...declareElements(texts),
    ...random.sample(["script <ONE>", "collating-symbol <W0A>", 'collating-element <e-0> from "bb"'], 1),
    ...random.sample(symbols, Infinity),
    ...sections,
    ...(random.int(0, 1)
      ? reorderings(random, [...symbols, ...placed], [...symbols, ...elements], line)
      : []),
  ];
}

/** Lines that glibc refuses wherever they stand. */
const FAULTS = [
  "collating-symbol <U0061>",
  "collating-symbol <Y9>..<Y1>",
  "collating-element <no-text>",
  "symbol-equivalence <other> <unknown>",
  "order_start <UNKNOWN>;forward",
  "reorder-after <unknown>",
  "<U0078> <unknown>",
  "<U0078> IGNORE;IGNORE;IGNORE;IGNORE;IGNORE",
  '<U0078> ""',
  "order_end\norder_end",
  "endif\nendif",
  "nonsense here",
];

/** The same lines, and a fault among them. */
export function withFault(random: Random, lines: readonly string[]): string[] {
  const at = random.int(0, lines.length);
  return [...lines.slice(0, at), random.pick(FAULTS), ...lines.slice(at)];
}

/** The lines of a tailoring of one of glibc's sources. */
export function randomTailoring(random: Random): string[] {
  const base = random.pick([
    "iso14651_t1",
    "iso14651_t1_common",
    "de_DE",
    "sv_SE",
    "fr_CA",
    "es_ES",
    "tr_TR",
  ]);
  const texts = random.sample(CONTRACTIONS, 3);
  const letters = namesOf("-'1abcdhzABäåñ€😀йΩ");
  const primaries = ["<new-1>", "<new-2>", "<S0031>", "<S0061>", "<S0064>", "<S007A>"];
  const levels = [primaries, ["<BASE>", "<TREMA>", "<VRNT1>"], ["<MIN>", "<CAP>", "<COMPAT>"], letters];
  const known = [...levels.flat(), "<AFTER-A>", "<AFTER-Z>"];
  const line = (name: string): string => (/^<[Ue]/.test(name) ? `${name} ${weights(random, levels)}` : name);
  return [
    ...(random.int(0, 3) ? [] : ["define DIACRIT_BACKWARD"]),
    `copy "${base}"\ncollating-symbol <new-1>\ncollating-symbol <new-2>`,
    ...declareElements(texts),
    `reorder-after ${random.pick(["<AFTER-A>", "<AFTER-Z>", "<S0039>"])}\n<new-1>\n<new-2>`,
    `reorder-after <U0061>`,
    ...texts.map((_, i) => line(`<e-${i}>`)),
    ...reorderings(random, known, known, line),
  ];
}
