import { readColumn, readNumbers } from "../bundled/columns.ts";
import type { CollateData, CollateLevel } from "../data.ts";

/** More than the compiler ever packs into one table. */
const MOST_NUMBERS = 25_000_000;
const MOST_LEVELS = 32;
const MOST_COLUMNS = 200;
const MOST_WEIGHTS_OF_ELEMENT = 255;

/** The stretches follow the columns of the header, the code points, the contractions and each level. */
const LEADING_COLUMNS = 3;
const COLUMNS_OF_LEVEL = 4;

/** Whether a packed table unpacks in little time and memory. */
export function isModest(packed: string, base: CollateData | undefined): boolean {
  const columns = packed.split(" ", MOST_COLUMNS);
  let room = MOST_NUMBERS;
  for (const column of columns) {
    const numbers = readNumbers(column);
    room -= numbers[0]!;
    if (room < 0 || numbers.some((number) => number < 0 || number > MOST_NUMBERS)) return false;
  }
  const levelCount = readColumn(columns[0]!)[0]!;
  const stretches = base
    ? readColumn(columns[LEADING_COLUMNS + COLUMNS_OF_LEVEL * levelCount]!)
    : new Int32Array();
  const lengths = stretches.filter((_, i) => i % 2 === 1);
  const elementCount = lengths.reduce((sum, length) => sum + length, 0);
  return (
    levelCount <= MOST_LEVELS &&
    lengths.every((length) => length > 0) &&
    elementCount * (levelCount + 1) <= room
  );
}

function isAscending(list: Int32Array | readonly string[]): boolean {
  return list.every((entry, i) => i === 0 || list[i - 1]! < entry);
}

function isSoundLevel(
  { position, backward, starts, weights, greatest }: CollateLevel,
  size: number,
): boolean {
  for (let element = 0; element < size; element++) {
    const count = starts[element + 1]! - starts[element]!;
    if (!(count >= 0 && count <= (position ? 1 : MOST_WEIGHTS_OF_ELEMENT) && backward[element]! <= 1))
      return false;
  }
  for (let i = 0; i < weights.length; i++) if (weights[i]! < 1 || weights[i]! > greatest) return false;
  return starts[0] === 0 && starts[size] === weights.length && greatest >= 0 && greatest <= weights.length;
}

/** Whether a table is as `CollateData` describes, on which all code that uses one relies. */
export function isSound({ codePoints, contractions, levels }: CollateData): boolean {
  return (
    isAscending(codePoints) &&
    !(codePoints[0]! < 1) &&
    isAscending(contractions) &&
    contractions.every((text) => text.length > 1) &&
    levels.every((level) => isSoundLevel(level, 1 + codePoints.length + contractions.length))
  );
}
