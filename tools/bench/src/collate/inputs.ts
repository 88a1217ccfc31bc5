import { readFileSync } from "node:fs";
import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";

/** Gives the same numbers in each run, from 0 up to `end`. */
function seeded(): (end: number) => number {
  const generator = xoroshiro128plus(1);
  return (end) => unsafeUniformIntDistribution(0, end - 1, generator);
}

function shuffle(words: string[], below: (end: number) => number): void {
  for (let i = words.length - 1; i > 0; i--) {
    const other = below(i + 1);
    [words[i], words[other]] = [words[other]!, words[i]!];
  }
}

/** Shuffled words of Debian's `wngerman`. Past its 356,010 come compounds of two, so that all differ. */
export function germanWords(count: number): string[] {
  const below = seeded();
  const words = readFileSync("/usr/share/dict/ngerman", "utf8").trimEnd().split("\n");
  for (const known = words.length; words.length < count;)
    words.push(words[below(known)]! + words[below(known)]);
  shuffle(words, below);
  // As if read from a shuffled file.
  return words.slice(0, count).join("\n").split("\n");
}

/** Lines of those words, drawn at random, in pieces. With `perLine` above 1, hardly two lines are the same. */
export function* germanLines(bytes: number, perLine: number): Generator<string> {
  const below = seeded();
  const words = germanWords(356_010);
  const line = (): string =>
    `${Array.from({ length: perLine }, () => words[below(words.length)]).join("")}\n`;
  for (let size = 0; size < bytes;) {
    const piece = Array.from({ length: 1000 }, line).join("");
    size += Buffer.byteLength(piece);
    yield piece;
  }
}

/** Lines of Debian's `wpolish`, shuffled anew each time that its 60 MB are used up, in pieces. */
export function* polishLines(bytes: number): Generator<string> {
  const below = seeded();
  const words = readFileSync("/usr/share/dict/polish", "utf8").trimEnd().split("\n");
  for (let size = 0, at = 0; size < bytes; at = at + 1000 < words.length ? at + 1000 : 0) {
    if (at === 0) shuffle(words, below);
    const piece = `${words.slice(at, at + 1000).join("\n")}\n`;
    size += Buffer.byteLength(piece);
    yield piece;
  }
}

/** Texts of one to five characters from all of Unicode. Most locales define few of them. */
export function unicodeNoise(count: number): string[] {
  const below = seeded();
  const point = (): number => {
    const number = 1 + below(0x10f7ff);
    return number < 0xd800 ? number : number + 0x800;
  };
  return Array.from({ length: count }, () =>
    String.fromCodePoint(...Array.from({ length: 1 + below(5) }, point)),
  );
}
