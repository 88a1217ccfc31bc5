function hash(original: Uint8Array): number {
  let value = 0;
  for (let i = 0; original[i]; i++) {
    value = (value << 4) + original[i]!;
    const top = value & 0xf0000000;
    value ^= top ^ (top >>> 24);
  }
  return value >>> 0;
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}

/**
 * The hash table of a `.mo` file, which holds each original's row from 1. It has room for `spare` more, since glibc
 * adds the originals that have macros when it loads the file.
 */
export function hashTable(originals: readonly Uint8Array[], spare: number): Uint32Array {
  const count = originals.length + spare;
  // Any prime past the count would do. These are msgfmt's, so that the files are the same.
  let size = count < 2 ? 3 : Math.max(5, Math.floor((count * 4) / 3));
  while (!isPrime(size)) size++;
  const table = new Uint32Array(size);
  originals.forEach((original, row) => {
    const value = hash(original);
    let slot = value % size;
    while (table[slot]) slot = (slot + 1 + (value % (size - 2))) % size;
    table[slot] = row + 1;
  });
  return table;
}
