const USUAL_CAPACITY = 16384;
/** Engines limit the number of a call's arguments. */
const MOST_ARGUMENTS = 4096;

const NodeBuffer = globalThis.process?.getBuiltinModule?.("node:buffer").Buffer;

/** The plain way to a string that has a character for each byte. */
export function bytesToString(bytes: Uint8Array, length: number): string {
  let text = "";
  for (let at = 0; at < length; at += MOST_ARGUMENTS) {
    const part = new Array<number>(Math.min(MOST_ARGUMENTS, length - at));
    for (let i = 0; i < part.length; i++) part[i] = bytes[at + i]!;
    text += String.fromCharCode(...part);
  }
  return text;
}

/** A key as it is written. It is reused from call to call: writers `reserve` room, fill it, and then set `length`. */
export class KeyBytes {
  bytes: Uint8Array = new Uint8Array();
  view = new DataView(this.bytes.buffer);
  length = 0;
  #capacity = 0;

  /** Empties the key, and gives back the memory that a long one took. */
  clear(): void {
    this.length = 0;
    if (this.#capacity !== USUAL_CAPACITY) this.#allocate(USUAL_CAPACITY);
  }

  /** Makes room for a length of `capacity`, and gives `view`. */
  reserve(capacity: number): DataView {
    if (capacity > this.#capacity) {
      const { bytes } = this;
      this.#allocate(Math.max(capacity, 2 * this.#capacity));
      this.bytes.set(bytes);
    }
    return this.view;
  }

  copyTo(target: Uint8Array, offset: number): void {
    const { bytes, length } = this;
    if (length > 128) target.set(bytes.subarray(0, length), offset);
    else for (let i = 0; i < length; i++) target[offset + i] = bytes[i]!;
  }

  /** A character for each byte. Node's `Buffer` makes it in a third of the time. */
  toString(): string {
    const bytes: Uint8Array & { latin1Slice?(start: number, end: number): string } = this.bytes;
    return bytes.latin1Slice?.(0, this.length) ?? bytesToString(bytes, this.length);
  }

  #allocate(capacity: number): void {
    this.#capacity = capacity;
    this.bytes = NodeBuffer?.alloc(capacity) ?? new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }
}
