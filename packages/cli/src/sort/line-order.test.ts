import { strcoll } from "@loc/collate";
import { LC_ALL, setlocale } from "@loc/core";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { BlockSorter } from "./block-sorter.ts";
import { KeyedLine } from "./keyed-line.ts";
import { createLineOrder } from "./line-order.ts";

beforeEach(() => void setlocale(LC_ALL, "C"));

/** Gives a stable sort of lines under some flags. */
async function sorter(letters: string, unique = false) {
  const blocks = new BlockSorter(
    await createLineOrder({ letters, keys: [], stable: true, unique, delimiter: "\n" }),
  );
  return (lines: readonly string[]) => {
    const sorted = blocks.sort(Buffer.from(lines.map((line) => `${line}\n`).join("")));
    return sorted.toString().split("\n").slice(0, -1);
  };
}

const plainOrder = <T>(a: T, b: T) => Number(a > b) - Number(a < b);
const many = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 300, size: "max" });

test.each([
  ["C", "\0\x01\x02aé"],
  ["de_DE.UTF-8", "aAäß- 한"],
])("sorting a block is a stable sort by strcoll in %s, in reverse too", async (locale, units) => {
  setlocale(LC_ALL, locale);
  const [forward, reverse, unique] = [await sorter(""), await sorter("r"), await sorter("", true)];
  const line = fc.string({ unit: fc.constantFrom(...units, "a".repeat(70)), maxLength: 4 });
  const property = fc.property(many(line), (lines) => {
    const sorted = lines.toSorted((a, b) => strcoll(a, b));
    expect(forward(lines)).toEqual(sorted);
    expect(unique(lines)).toEqual(sorted.filter((text, i) => i === 0 || strcoll(text, sorted[i - 1]!) !== 0));
    expect(reverse(lines)).toEqual(lines.toSorted((a, b) => strcoll(b, a)));
  });
  fc.assert(property, { numRuns: 40 });
});

test.each(["C", "de_DE.UTF-8"])("keyed lines compare as strcoll does in %s", async (locale) => {
  setlocale(LC_ALL, locale);
  const order = await createLineOrder({
    letters: "",
    keys: [],
    stable: false,
    unique: false,
    delimiter: "\n",
  });
  const [first, second] = [new KeyedLine(order), new KeyedLine(order)];
  const end = fc.string({ unit: fc.constantFrom(..."aA-"), maxLength: 2 });
  const property = fc.property(fc.nat(200), end, end, (length, a, b) => {
    first.set("x".repeat(length) + a);
    second.set("x".repeat(length) + b);
    expect(first.compare(second)).toBe(strcoll(first.line, second.line));
  });
  fc.assert(property, { numRuns: 1000 });
});

test("-n is exact at any length", async () => {
  const sort = await sorter("n");
  const thousandths = fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 260n), 10n ** 260n));
  const print = (number: bigint) =>
    String(number).replace(/\d+/, (digits) => `00${digits}`.replace(/...$/, ".$&"));
  const property = fc.property(many(thousandths), (numbers) => {
    expect(sort(numbers.map(print))).toEqual(numbers.toSorted(plainOrder).map(print));
  });
  fc.assert(property, { numRuns: 20 });
});

test("-g orders doubles as they are", async () => {
  const sort = await sorter("g");
  const property = fc.property(many(fc.double({ noNaN: true })), (numbers) => {
    expect(sort(numbers.map(String))).toEqual(numbers.toSorted(plainOrder).map(String));
  });
  fc.assert(property, { numRuns: 20 });
});

test("-g rounds to 64 bits, with ties to even", async () => {
  const sort = await sorter("gu", true);
  const numbers = [-1n, 0n, 1n, 2n, 3n, 4n].map((step) => String(2n ** 64n + step));
  expect(sort(numbers)).toEqual([numbers[0], numbers[1], numbers[3], numbers[4]]);
  const barelyMore = `${numbers[2]}.${"0".repeat(20_000)}1`;
  expect(sort([barelyMore, ...numbers.slice(1, 4)])).toEqual([numbers[1], barelyMore]);
  expect(sort(["1e4933", "inf", "1e4932", "1e-4950", "1e-4951", "-0"])).toEqual([
    "1e-4951",
    "1e-4950",
    "1e4932",
    "1e4933",
  ]);
});

test("-V orders versions by their numbers", async () => {
  const sort = await sorter("V");
  const compare = (a: number[], b: number[]) => a.map((part, i) => part - b[i]!).find(Boolean) ?? 0;
  const print = (version: number[]) => `v${version.join(".")}.tar.gz`;
  const property = fc.property(many(fc.tuple(fc.nat(11), fc.nat(200), fc.nat())), (versions) => {
    expect(sort(versions.map(print))).toEqual(versions.toSorted(compare).map(print));
  });
  fc.assert(property, { numRuns: 20 });
});
