import { createCollator, sortByLocale, strcoll } from "@loc/collate";
import { LC_COLLATE, newlocaleFrom } from "@loc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { diffLocales } from "../../index.ts";

/** `rules` has each element's weights by level, and "" is what is undefined. A level may be "backward" or "position". */
function localeOf(rules, kinds = Object.values(rules)[0].map(() => "forward")) {
  const texts = Object.keys(rules).filter(Boolean).sort();
  const [characters, contractions] = [texts.filter((t) => t.length === 1), texts.filter((t) => t.length > 1)];
  const elements = ["", ...characters, ...contractions];
  const levels = kinds.map((kind, level) => {
    const position = kind === "position";
    const lists = elements.map((text) => (rules[text]?.[level] ?? []).slice(0, position ? 1 : undefined));
    const used = [...new Set(lists.flat())].sort((a, b) => a - b);
    let length = 0;
    return {
      position,
      backward: Uint8Array.from(elements, (text) =>
        Number(kind === "backward" || Boolean(rules[text]?.backward)),
      ),
      starts: Int32Array.from([0, ...lists.map((list) => (length += list.length))]),
      weights: Int32Array.from(lists.flat(), (weight) => used.indexOf(weight) + 1),
      greatest: used.length,
    };
  });
  const codePoints = Int32Array.from(characters, (character) => character.codePointAt(0));
  const entry = { values: { codePoints, contractions, undefinedPerByte: true, levels } };
  const locale = { name: "own", codeset: "UTF-8", read: () => entry };
  return newlocaleFrom([{ name: "test", names: () => ["own"], find: () => locale }], "own");
}

const differenceOf = (from, to) => diffLocales(from, to, { categories: [LC_COLLATE] })[0];

/** "same", "changed" or "may differ". A change's example must show it. */
function verdictOn(from, to) {
  const difference = differenceOf(from, to);
  if (!difference) return "same";
  const { example, ...signs } = difference;
  if (!example) {
    expect(difference).toMatchObject({
      from: null,
      to: null,
      reason: expect.stringContaining("tables differ"),
    });
    return "may differ";
  }
  expect(signs).toMatchObject({ from: strcoll(...example, from), to: strcoll(...example, to) });
  expect(signs.from).not.toBe(signs.to);
  return "changed";
}

const PLAIN = { a: [[1], [1]], á: [[1], [2]], c: [[3], [1]], e: [[4], [1]], h: [[6], [1]], z: [[9], [1]] };
const mapRules = (change) => Object.fromEntries(Object.entries(PLAIN).map(([text, w]) => [text, change(w)]));

test.each([
  [
    "a contraction that weighs what its letters do",
    localeOf({
      ...PLAIN,
      ch: [
        [3, 6],
        [1, 1],
      ],
    }),
  ],
  ["a level that repeats another", localeOf(mapRules(([first, second]) => [first, second, first]))],
  ["every weight doubled", localeOf(mapRules((levels) => levels.map(([weight]) => [weight, weight])))],
  ["weights that only tell apart what an earlier level has", localeOf({ ...PLAIN, z: [[9], [7]] })],
])("%s has no example, and is not proved the same", (_, other) => {
  expect([verdictOn(localeOf(PLAIN), other), verdictOn(other, localeOf(PLAIN))]).toEqual([
    "may differ",
    "may differ",
  ]);
});

test("other numbers for the weights, and a level that ignores everything, leave the order the same", () => {
  const other = localeOf(mapRules(([[first], second]) => [[3 * first], [], second]));
  expect([verdictOn(localeOf(PLAIN), other), verdictOn(other, localeOf(PLAIN))]).toEqual(["same", "same"]);
});

describe("among Greek letters and an emoji", () => {
  const GREEK = [..."αβγδεζηθικλμνξοπρστυφχψω"];
  const letters = Object.fromEntries([...GREEK, "\u2744"].map((letter, i) => [letter, [[2 * i + 2]]]));
  const spelled = (text) => [[...text].flatMap((letter) => letters[letter][0])];

  test.each([24, 300])("%d harmless contractions do not hide one that moves ου behind οφ", (count) => {
    const pairs = GREEK.flatMap((first) => GREEK.map((second) => first + second)).slice(0, count);
    const harmless = Object.fromEntries(pairs.map((pair) => [pair, spelled(pair)]));
    const moved = { ου: [[letters.ο[0][0], letters.φ[0][0] + 1]] };
    const [from, to] = [localeOf(letters), localeOf({ ...letters, ...harmless, ...moved })];
    expect([strcoll("ου", "οφ", from), strcoll("ου", "οφ", to)]).toEqual([-1, 1]);
    expect([verdictOn(from, to), verdictOn(to, from)]).toEqual(["changed", "changed"]);
  });

  test("an example has only the letters that it needs", () => {
    const { example } = differenceOf(
      localeOf(letters),
      localeOf({ ...letters, ου: [[letters.ο[0][0] + 1]] }),
    );
    expect(example).toEqual(["ου", "οφ"]);
  });
});

test.each([
  ["a contraction", { ch: [[7], [1]] }, {}],
  ["an accent that becomes a letter", { á: [[2], [1]] }, {}],
  [
    "an expansion's second weight",
    {
      æ: [
        [1, 4],
        [1, 1],
      ],
    },
    {
      æ: [
        [1, 6],
        [1, 1],
      ],
    },
  ],
  [
    "a harmless contraction that hides another",
    {
      ch: [
        [3, 6],
        [1, 1],
      ],
      he: [[7], [1]],
    },
    { he: [[7], [1]] },
  ],
  ["a letter that is no longer ignored", { "-": [[], [1]] }, { "-": [[0], [1]] }],
])("%s changes the order, though single letters keep theirs", (_, one, other) => {
  const [from, to] = [localeOf({ ...PLAIN, ...one }), localeOf({ ...PLAIN, ...other })];
  expect([verdictOn(from, to), verdictOn(to, from)]).toEqual(["changed", "changed"]);
});

test.each(["backward", "position"])("a level that becomes %s changes the order", (kind) => {
  const rules = { ...PLAIN, "-": [[], []] };
  expect(verdictOn(localeOf(rules), localeOf(rules, ["forward", kind]))).toBe("changed");
});

const LETTERS = [..."abcdefghijkl"];
const textsUpTo = (length) =>
  length ? ["", ...textsUpTo(length - 1).flatMap((t) => LETTERS.map((l) => t + l))] : [""];
const TEXTS = textsUpTo(3);

test.each([
  ["one changed unit", 0, 200],
  ["many changed units", 60, 40],
])("it never says the same where trying all short texts finds a change, with %s", (_, most, numRuns) => {
  const weights = (greatest) => {
    const weight = fc.integer({ min: 1, max: greatest });
    return fc.oneof({ arbitrary: fc.tuple(weight), weight: 6 }, fc.constant([]), fc.tuple(weight, weight));
  };
  const levels = fc.tuple(weights(12), weights(3), weights(3));
  const letter = fc.constantFrom(...LETTERS);
  const pair = fc.tuple(letter, letter).map((letters) => letters.join(""));
  const kinds = fc.tuple(
    fc.constant("forward"),
    fc.constantFrom("forward", "backward"),
    fc.constantFrom("forward", "position"),
  );
  const harmlessEdit = pair.map((text) => (rules) => ({
    ...rules,
    [text]: [0, 1, 2].map((i) => [...text].flatMap((part) => rules[part][i])),
  }));
  const edit = fc.oneof(
    fc.tuple(fc.oneof(letter, pair), fc.nat(2), weights(12)).map(([text, level, list]) => (rules) => {
      const own = rules[text] ?? [0, 1, 2].map((i) => [...text].flatMap((part) => rules[part][i]));
      return { ...rules, [text]: own.with(level, list) };
    }),
    harmlessEdit,
    letter.map((text) => (rules) => ({
      ...rules,
      [text]: Object.assign([...rules[text]], { backward: true }),
    })),
  );
  const table = fc.tuple(
    fc.record(Object.fromEntries(LETTERS.map((l) => [l, levels]))),
    fc.dictionary(pair, levels, { maxKeys: 3 }),
  );
  const edits = fc
    .tuple(fc.array(harmlessEdit, { minLength: most / 2, maxLength: most }), edit)
    .map(([harmless, last]) => [...harmless, last]);
  fc.assert(
    fc.property(table, kinds, edits, ([letters, contractions], kinds, edits) => {
      const rules = { ...letters, ...contractions };
      const [from, to] = [
        localeOf(rules, kinds),
        localeOf(
          edits.reduce((edited, edit) => edit(edited), rules),
          kinds,
        ),
      ];
      const [first, second] = [createCollator(from), createCollator(to)];
      const sorted = sortByLocale(TEXTS, { locale: from });
      const shown = sorted.some((text, i) => i && first(sorted[i - 1], text) !== second(sorted[i - 1], text));
      expect([verdictOn(from, to), shown]).not.toEqual(["same", true]);
    }),
    { numRuns },
  );
});
