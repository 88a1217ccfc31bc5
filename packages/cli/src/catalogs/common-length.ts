const WORD_BITS = 30;
const FULL_WORD = 2 ** WORD_BITS - 1;
const BYTE_VALUES = 256;

function countZeros(word: number): number {
  let count = 0;
  for (let zeros = ~word & FULL_WORD; zeros; zeros &= zeros - 1) count++;
  return count;
}

/**
 * Prepares to find the length of the longest common subsequence of `pattern` and other texts.
 *
 * This is the bit-vector method of Crochemore, Iliopoulos, Pinzon and Reid. A row of the textbook's table has a bit for
 * each byte of `pattern`, which is 0 where the length grows. A word has 30 bits, so that sums stay small integers.
 */
export function commonLengthWith(pattern: Uint8Array): (text: Uint8Array) => number {
  const words = Math.ceil(pattern.length / WORD_BITS);
  const places = new Int32Array(BYTE_VALUES * words);
  pattern.forEach((byte, i) => (places[byte * words + Math.floor(i / WORD_BITS)]! |= 1 << (i % WORD_BITS)));
  const row = new Int32Array(words);

  return (text) => {
    row.fill(FULL_WORD);
    for (let i = 0; i < text.length; i++) {
      const start = text[i]! * words;
      let carry = 0;
      for (let word = 0; word < words; word++) {
        const bits = row[word]!;
        const matches = places[start + word]!;
        const sum = bits + (bits & matches) + carry;
        carry = sum >>> WORD_BITS;
        row[word] = (sum | (bits & ~matches)) & FULL_WORD;
      }
    }
    return row.reduce((length, word) => length + countZeros(word), 0);
  };
}
