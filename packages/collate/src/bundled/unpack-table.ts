import type { CollateData, CollateLevel } from "../data.ts";
import { readColumn } from "./columns.ts";

// A packed table takes elements from a base table, if it has one, and spells out the others: its own.

/** Gives the next column of a packed table. */
type NextColumn = () => Int32Array;

/** `count` elements in a row: the base's from `first` on, or else the table's own from `first` on. */
interface Stretch {
  readonly own: boolean;
  readonly first: number;
  readonly count: number;
}

/** The column has two numbers a stretch: 1 more than its first element in the base, or else 0, and its length. */
function readStretches(column: Int32Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let i = 0, owned = 0; i < column.length; i += 2) {
    const own = column[i] === 0;
    const count = column[i + 1]!;
    stretches.push({ own, first: own ? owned : column[i]! - 1, count });
    if (own) owned += count;
  }
  return stretches;
}

function readLevel(next: NextColumn): CollateLevel {
  const [position, greatest] = next();
  const backward = new Uint8Array(next());
  return { position: position === 1, greatest: greatest!, backward, starts: next(), weights: next() };
}

/** Joins the stretches of one level. `ranks` tells what has become of each of the base's weights. */
function mergeLevel(
  stretches: readonly Stretch[],
  own: CollateLevel,
  base: CollateLevel,
  ranks: Int32Array,
): CollateLevel {
  const size = stretches.reduce((sum, { count }) => sum + count, 0);
  const backward = new Uint8Array(size);
  const starts = new Int32Array(size + 1);
  const weights = new Int32Array(base.weights.length + own.weights.length);
  let element = 0;
  for (const { own: isOwn, first, count } of stretches) {
    const source = isOwn ? own : base;
    const from = source.starts[first]!;
    const to = source.starts[first + count]!;
    const shift = starts[element]! - from;
    backward.set(source.backward.subarray(first, first + count), element);
    copyShifted(source.starts.subarray(first + 1, first + count + 1), starts.subarray(element + 1), shift);
    if (isOwn) weights.set(source.weights.subarray(from, to), from + shift);
    else copyRanked(source.weights.subarray(from, to), weights.subarray(from + shift), ranks);
    element += count;
  }
  return { ...own, backward, starts, weights: weights.subarray(0, starts[size]) };
}

// These loops stand alone since engines compile small functions soonest, and the first comparison waits for them.
function copyShifted(source: Int32Array, target: Int32Array, shift: number): void {
  if (shift === 0) target.set(source);
  else for (let i = 0, { length } = source; i < length; i++) target[i] = source[i]! + shift;
}

function copyRanked(source: Int32Array, target: Int32Array, ranks: Int32Array): void {
  for (let i = 0, { length } = source; i < length; i++) target[i] = ranks[source[i]!]!;
}

/** Joins the stretches of `codePoints` and `contractions`. No stretch holds both, or element 0 and either. */
function mergeTexts(
  stretches: readonly Stretch[],
  own: CollateData,
  base: CollateData,
): Pick<CollateData, "codePoints" | "contractions"> {
  const codePoints = new Int32Array(base.codePoints.length + own.codePoints.length);
  const contractions: string[] = [];
  let length = 0;
  for (const { own: isOwn, first, count } of stretches.slice(1)) {
    const source = isOwn ? own : base;
    const contraction = first - 1 - source.codePoints.length;
    if (contraction >= 0) {
      for (const text of source.contractions.slice(contraction, contraction + count)) contractions.push(text);
    } else {
      codePoints.set(source.codePoints.subarray(first - 1, first - 1 + count), length);
      length += count;
    }
  }
  return { codePoints: codePoints.subarray(0, length), contractions };
}

/** Decodes a table of the generator's. `base` is the table from which it was packed as a difference, if any. */
export function unpackTable(packed: string, base?: CollateData): CollateData {
  const columns = packed.split(" ");
  const next: NextColumn = () => readColumn(columns.shift()!);
  const [levelCount, undefinedPerByte] = next();
  const own: CollateData = {
    undefinedPerByte: undefinedPerByte === 1,
    codePoints: next(),
    contractions: Array.from(next(), (unit) => String.fromCharCode(unit))
      .join("")
      .split("\0")
      .slice(0, -1),
    levels: Array.from({ length: levelCount! }, () => readLevel(next)),
  };
  if (!base) return own;
  const stretches = readStretches(next());
  const levels = own.levels.map((level, i) => mergeLevel(stretches, level, base.levels[i]!, next()));
  return { ...own, ...mergeTexts(stretches, own, base), levels };
}
