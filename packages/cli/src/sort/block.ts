/** Whole lines, each with its delimiter. A block has its memory to itself, so that it can be moved to a thread. */
export type Block = Buffer;

/** Copies parts into a new block. */
export function joinParts(parts: readonly Uint8Array[]): Block {
  const block = Buffer.allocUnsafeSlow(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    block.set(part, length);
    length += part.length;
  }
  return block;
}
