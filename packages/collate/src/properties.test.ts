import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collate } from "./category.ts";
import { createCollation } from "./collation.ts";
import type { CollateData } from "./data.ts";
import { createCollator, sortByLocale, sortKey, sortKeyInto, strcoll, strxfrm } from "./index.ts";
import { bytesToString, KeyBytes } from "./keys/key-bytes.ts";
import { LevelKeyWriter } from "./keys/key-writer.ts";
import { compareLevels } from "./order/compare-levels.ts";
import { indexElements } from "./order/element-index.ts";
import { ElementReader } from "./order/element-reader.ts";
import { sortedOrder } from "./sort/sorted-order.ts";

const piece = fc.constantFrom(
  ..."aAácChdzsSlß·½1-. \0\x01\u0301เก中한😀\uffff\u{20000}",
  ...["\ud83d", "\ude00", "aa", "ch", "dzs", "a".repeat(22), "x".repeat(93)],
);
const pieces = fc.string({ unit: piece, maxLength: 4 });
/** Texts that begin and end alike, so that the later levels and the skipping of prefixes are tried. */
const family = (minLength: number, maxLength = minLength) =>
  fc
    .tuple(pieces, fc.array(pieces, { minLength, maxLength }), pieces)
    .map(([start, middles, end]) => middles.map((middle) => start + middle + end));
const plainOrder = (a: string, b: string) => Number(a > b) - Number(a < b);

const LOCALES = ["en_US", "fr_CA", "da_DK", "hu_HU", "th_TH", "ja_JP", "zh_CN"].map(
  (name) => `${name}.UTF-8`,
);

describe.each(["C", "cs_CZ", ...LOCALES])("%s", (locale) => {
  test("the order is total, and strcoll, strxfrm and sortKey agree", () => {
    const property = fc.property(family(3), (texts) => {
      const [a, b, c] = texts.sort((x, y) => strcoll(x, y, locale)) as [string, string, string];
      expect(strcoll(a, c, locale)).toBe(Math.min(strcoll(a, b, locale), strcoll(b, c, locale)));
      for (const [x, y] of [
        [a, b],
        [c, b],
        [a, c],
        [a, a],
        [a, ""],
      ] as const) {
        const order = strcoll(x, y, locale);
        expect([
          0 - strcoll(y, x, locale),
          plainOrder(strxfrm(x, locale), strxfrm(y, locale)),
          Buffer.compare(sortKey(x, locale), sortKey(y, locale)),
        ]).toEqual([order, order, order]);
      }
    });
    fc.assert(property, { numRuns: 500 });
  });

  test("sortKeyInto writes the beginning of sortKey", () => {
    const buffer = new Uint8Array(200);
    const property = fc.property(family(1), fc.nat(200), ([text], length) => {
      const written = buffer.subarray(0, sortKeyInto(buffer, 0, length, text!, locale));
      expect(written).toEqual(sortKey(text!, locale).subarray(0, length));
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("sortByLocale equals a stable sort with strcoll", () => {
    const property = fc.property(family(150, 600), (texts) => {
      const indexes = [...texts.keys()];
      expect(sortByLocale(indexes, { locale, key: (i) => texts[i]! })).toEqual(
        indexes.toSorted((a, b) => strcoll(texts[a]!, texts[b]!, locale)),
      );
    });
    fc.assert(property, { numRuns: 20 });
  });

  test("with ties by bytes, sortByLocale and createCollator follow strcoll and then UTF-8", () => {
    const unit = fc.constantFrom(..."aA한글힣\x01\ue000\u{50000}", "x".repeat(93));
    const texts = fc.array(fc.string({ unit, maxLength: 4 }), { maxLength: 400, size: "max" });
    const property = fc.property(texts, (list) => {
      const expected = list.toSorted(
        (a, b) => strcoll(a, b, locale) || Buffer.from(a).compare(Buffer.from(b)),
      );
      expect(sortByLocale(list, { locale, ties: "bytes" })).toEqual(expected);
      expect(list.toSorted(createCollator(locale, { ties: "bytes" }))).toEqual(expected);
    });
    fc.assert(property, { numRuns: 20 });
  });
});

test.each(LOCALES)("the tuned comparison equals the plain one in %s", (locale) => {
  const data = collate.data(locale);
  const reader = new ElementReader(indexElements(data));
  const property = fc.property(
    family(2),
    ([a, b]) => strcoll(a!, b!, locale) === compareLevels(reader, data.levels, a!, b!),
  );
  fc.assert(property, { numRuns: 2000 });
});

test.each(LOCALES)("the tuned key equals the plain one in %s", (locale) => {
  const writer = new LevelKeyWriter(indexElements(collate.data(locale)));
  const letter = fc.constantFrom(..."aaaAäÅbchlLsßzяЁИαก中あ", "e".repeat(22), "E".repeat(80));
  const key = new KeyBytes();
  const property = fc.property(fc.string({ unit: letter, minLength: 1 }), pieces, (word, rest) => {
    for (const text of [word, word + rest]) {
      key.clear();
      writer.writePlainly(text, key);
      expect(strxfrm(text, locale)).toBe(bytesToString(key.bytes, key.length));
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each(["C", "en_US.UTF-8", "ja_JP.UTF-8"])(
  "many texts that tie at the first level sort in %s",
  (locale) => {
    const unit = fc.constantFrom(..."aAá -\0\x01한\u{50000}", "-".repeat(100));
    const texts = fc.array(fc.string({ unit, maxLength: 4 }), { minLength: 300, maxLength: 400 });
    const property = fc.property(texts, (list) => {
      expect(sortByLocale(list, { locale })).toEqual(list.toSorted((a, b) => strcoll(a, b, locale)));
    });
    fc.assert(property, { numRuns: 20 });
  },
);

test("a backward first level is compared and sorted from the end", () => {
  const english = collate.data("en_US.UTF-8");
  const first = english.levels[0]!;
  const data: CollateData = { ...english, levels: [{ ...first, backward: first.backward.map(() => 1) }] };
  const turned = (text: string) => [...text].reverse().join("");
  const collation = createCollation(data);
  const words = fc.array(fc.string({ unit: fc.constantFrom(..."abc") }), { minLength: 150, maxLength: 200 });
  const property = fc.property(words, (texts) => {
    const sorted = Array.from(sortedOrder(texts, collation), (i) => texts[i]);
    expect(sorted).toEqual(texts.map(turned).sort().map(turned));
  });
  fc.assert(property, { numRuns: 10 });
});

/** Any table for a to f, a contraction and the undefined element: one to five levels, each with any rules. */
const anyData = fc
  .array(
    fc.record({
      position: fc.boolean(),
      elements: fc.array(
        fc.tuple(
          fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 3 }),
          fc.constantFrom(0, 0, 0, 0, 0, 0, 1),
        ),
        { minLength: 8, maxLength: 8 },
      ),
    }),
    { minLength: 1, maxLength: 5 },
  )
  .map((levels): CollateData => ({
    codePoints: Int32Array.from("abcdef", (letter) => letter.charCodeAt(0)),
    contractions: ["ef"],
    undefinedPerByte: true,
    levels: levels.map(({ position, elements }) => {
      const lists = elements.map(([weights]) => weights.slice(0, position ? 1 : 3));
      const used = [...new Set(lists.flat())].sort();
      return {
        position,
        backward: Uint8Array.from(elements, ([, backward]) => backward),
        starts: Int32Array.from([...lists, []], (_, i) => lists.slice(0, i).flat().length),
        weights: Int32Array.from(lists.flat(), (weight) => 1 + used.indexOf(weight)),
        greatest: used.length,
      };
    }),
  }));

test("keys, the tuned comparison and the radix sort follow the plain comparison in any table", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aabcdefé"), maxLength: 4 });
  const key = new KeyBytes();
  const property = fc.property(anyData, fc.array(text, { minLength: 130, maxLength: 130 }), (data, texts) => {
    const collation = createCollation(data);
    const reader = new ElementReader(indexElements(data));
    const plain = (a: string, b: string) => compareLevels(reader, data.levels, a, b);
    const keyOf = (text: string) => (key.clear(), collation.keyWriter().write(text, key), key.toString());
    const sorted = texts.toSorted(plain);
    expect(Array.from(sortedOrder(texts, collation), (i) => texts[i])).toEqual(sorted);
    expect(texts.toSorted(collation.compare)).toEqual(sorted);
    expect(texts.toSorted((a, b) => plainOrder(keyOf(a), keyOf(b)))).toEqual(sorted);
  });
  fc.assert(property, { numRuns: 200 });
});
