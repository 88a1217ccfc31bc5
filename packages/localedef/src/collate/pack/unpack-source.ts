/**
 * The lines of a source. Most differ only in the numbers of their names, so each is a pattern in which `<U4E01>` is
 * `<U4+>`: the letter, the count of digits, and how the number follows from the last with that letter. It is the
 * same with `=`, the next with `+`, and a step away with `?`. Lists are of numbers in base 36.
 */
export type PackedSource = readonly [
  /** The distinct patterns, a line each. */
  patterns: string,
  /** Each line's pattern, with `*` and a count if that repeats. */
  runs: string,
  steps: string,
];

/** Decodes a source of the generator's. */
export function unpackSource([patterns, runs, steps]: PackedSource): string {
  const pieces = patterns.split("\n").map((pattern) => pattern.split(/<([A-Z]\d[=+?])>/));
  const stepList = steps.split(",").reverse();
  const last: Record<string, number> = {};
  function expand(piece: string, i: number): string {
    if (i % 2 === 0) return piece;
    const [letter, digits, mark] = [piece[0]!, Number(piece[1]), piece[2]];
    const step = mark === "?" ? parseInt(stepList.pop()!, 36) : Number(mark === "+");
    const number = (last[letter] ?? 0) + step;
    last[letter] = number;
    return `<${letter}${number.toString(16).toUpperCase().padStart(digits, "0")}>`;
  }

  const lines: string[] = [];
  for (const run of runs.split(",")) {
    const [pattern = 0, count = 1] = run.split("*").map((number) => parseInt(number, 36));
    for (let i = 0; i < count; i++) lines.push(pieces[pattern]!.map(expand).join(""));
  }
  return `${lines.join("\n")}\n`;
}
