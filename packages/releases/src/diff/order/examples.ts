import { END_OF_UNICODE } from "../../steps.ts";
import type { Finding } from "../difference.ts";
import type { Both, Fits } from "./units.ts";

/** Two texts that two orders compare differently. */
export interface Example extends Finding {
  readonly from: number;
  readonly to: number;
  readonly example: Both<string>;
}

/** The `strcoll` of each order. */
export type Collators = Both<(a: string, b: string) => number>;

/** The letters of an alphabet lie within so many code points of each other. */
const ALPHABET_SPAN = 32;

const pointOf = (character: string): number => character.codePointAt(0)!;
const isLetters = (text: string): boolean => /^\p{L}+$/u.test(text);

function tryPair(example: Both<string>, [first, second]: Collators): Example | undefined {
  const [from, to] = [first(...example), second(...example)];
  return from === to ? undefined : { keyword: "order", from, to, example };
}

/** What makes an example hard to read, the worst first. */
function flawsOf({ from, to, example }: Example): number[] {
  const text = example.join("");
  const points = Array.from(text, pointOf);
  const isTie = from === 0 || to === 0;
  const isInvisible = /\p{C}/u.test(text);
  return [Number(isTie), Number(!isLetters(text)), Number(isInvisible), points.length, Math.max(...points)];
}

function isPlainer(example: Example, other: Example): boolean {
  const others = flawsOf(other);
  const lead = flawsOf(example)
    .map((flaw, i) => flaw - others[i]!)
    .find((difference) => difference !== 0);
  return lead !== undefined && lead < 0;
}

function plainest(
  pairs: Iterable<Both<string>>,
  collators: Collators,
  toBeat?: Example,
): Example | undefined {
  let best = toBeat;
  for (const pair of pairs) {
    const example = tryPair(pair, collators);
    if (example && (!best || isPlainer(example, best))) best = example;
  }
  return best;
}

function* neighbours(texts: readonly string[]): Generator<Both<string>> {
  for (let i = 1; i < texts.length; i++) yield [texts[i - 1]!, texts[i]!];
}

/** Two orders agree on all pairs of a sorted list if they agree on its neighbours. This gives the best that do not. */
export function findExample(sorted: readonly string[], collators: Collators): Example | undefined {
  return plainest(neighbours(sorted), collators);
}

/** The Latin letters, and those of the alphabets in a text. */
function lettersNear(text: string): string[] {
  const points = Array.from(`a${text}`, pointOf).flatMap((point) =>
    Array.from({ length: 2 * ALPHABET_SPAN }, (_, i) => point - ALPHABET_SPAN + i),
  );
  return [...new Set(points)]
    .filter((point) => point > 0 && point < END_OF_UNICODE)
    .map((point) => String.fromCodePoint(point))
    .filter(isLetters);
}

/** A text as it is, and without each of its characters. */
const shortenings = (text: string): string[] => [
  text,
  ...[...text].map((_, i, all) => all.toSpliced(i, 1).join("")),
];

/** The pairs that are one step away: with a character less, or with a letter in place of a character. */
function* variations([a, b]: Both<string>, fits: Fits): Generator<Both<string>> {
  for (const first of shortenings(a)) for (const second of shortenings(b)) yield [first, second];
  const letters = lettersNear(a + b).filter(fits);
  for (const character of new Set(a + b))
    for (const letter of letters) yield [a.replaceAll(character, letter), b.replaceAll(character, letter)];
}

/** Strips an example of the rare characters that a search put around it, for as long as it shows the change. */
export function simplify(example: Example, collators: Collators, fits: Fits): Example {
  const plainer = plainest(variations(example.example, fits), collators, example)!;
  return plainer === example ? example : simplify(plainer, collators, fits);
}
