/** Bytes as a string, one to a character. So a line comes out as it came in, valid or not. */
export type ByteString = string;

/** How many bytes are gathered before they are written. */
export const OUTPUT_SIZE = 1 << 18;

/** How much becomes one string. V8 asks the system for the memory of each long one, which is slow. */
export const TEXT_SIZE = 1 << 15;

/** From this length on, a native copy beats a loop. */
const LONG = 48;

/** Bytes that are added at the end. Hot loops `reserve` room, write to `bytes` themselves, and then set `length`. */
export class ByteList {
  bytes: Buffer;
  view: DataView;
  length = 0;

  constructor(capacity = 1024) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for `count` more bytes, and gives `bytes`. */
  reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length) this.#grow(count);
    return this.bytes;
  }

  push(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  pushString(text: ByteString): void {
    const bytes = this.reserve(text.length);
    const offset = this.length;
    if (text.length >= LONG) bytes.write(text, offset, "latin1");
    else for (let i = 0; i < text.length; i++) bytes[offset + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  /** Turns over all bits from `start` on. That reverses the order of keys of which none begins another. */
  invert(start: number): void {
    for (let at = start, { bytes } = this; at < this.length; at++) bytes[at] = ~bytes[at]!;
  }

  /** Empties the list. What it gives is valid until the next addition. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  #grow(count: number): void {
    const { bytes, length } = this;
    this.bytes = Buffer.allocUnsafeSlow(count + length + (length >>> 1));
    this.view = new DataView(this.bytes.buffer);
    bytes.copy(this.bytes, 0, 0, length);
  }
}
