import { readColumn, readNumbers } from "../bundled/columns.ts";
import type { CollateData, CollateLevel } from "../data.ts";

/** More than the compiler ever packs into one table. */
const MOST_NUMBERS = 25_000_000;

/** Whether a packed table unpacks in little time and memory. */
export function isModest(packed: string, base: CollateData | undefined): boolean {
  const columns = packed.split(" ", 200);
  let room = MOST_NUMBERS;
  for (const column of columns) {
    const numbers = readNumbers(column);
    if (numbers.some((number) => number < 0 || number > MOST_NUMBERS) || (room -= numbers[0]!) < 0)
      return false;
  }
  const levelCount = readColumn(columns[0]!)[0]!;
  const stretches = base ? readColumn(columns[3 + 4 * levelCount]!) : [];
  return (
    levelCount <= 32 &&
    stretches.every((count, i) => i % 2 === 0 || (count > 0 && (room -= count * (levelCount + 1)) >= 0))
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
    if (!(count >= 0 && count <= (position ? 1 : 255) && backward[element]! <= 1)) return false;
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
