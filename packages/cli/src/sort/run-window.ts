import { TemporaryFile } from "../files/temporary-file.ts";
import { KeyedLine } from "./keyed-line.ts";
import type { LineOrder } from "./line-order.ts";
import type { Run } from "./runs.ts";

/** Shows the next few whole lines of a run. */
export class RunWindow {
  /** Empty at the run's end. */
  lines: Buffer = Buffer.alloc(0);
  readonly last: KeyedLine;
  readonly #probe: KeyedLine;
  readonly #run: Run;
  readonly #delimiter: number;
  readonly #size: number;
  readonly #buffer: Buffer;
  #position = 0;

  /** It shows `size` bytes or fewer, unless one line is longer. */
  constructor(run: Run, order: LineOrder, size: number) {
    this.last = new KeyedLine(order);
    this.#probe = new KeyedLine(order);
    this.#run = run;
    this.#delimiter = order.delimiter.charCodeAt(0);
    this.#size = size;
    this.#buffer = Buffer.allocUnsafe(run instanceof TemporaryFile ? size : 0);
    this.advance(0);
  }

  /** Moves on by some bytes. What `lines` was is no longer valid. */
  advance(count: number): void {
    this.#position += count;
    for (let size = this.#size; ; size *= 2) {
      const bytes = this.#read(size);
      this.lines = bytes.subarray(0, bytes.lastIndexOf(this.#delimiter) + 1);
      if (this.lines.length || bytes.length < size) break;
    }
    const { length } = this.lines;
    if (length) this.last.set(this.lines.toString("latin1", this.#startOfLine(length - 1), length - 1));
  }

  /** How many bytes the lines have that come before a limit. With `orTie`, those that tie with it count too. */
  lengthBefore(limit: KeyedLine, orTie: boolean): number {
    let [low, high] = [0, this.lines.length];
    // The first line is tried first, since a run of input that was nearly sorted often has none.
    for (let middle = 0; low < high; middle = (low + high) >>> 1) {
      const start = this.#startOfLine(middle);
      const end = this.lines.indexOf(this.#delimiter, middle);
      this.#probe.set(this.lines.toString("latin1", start, end));
      const order = this.#probe.compare(limit);
      if (order < 0 || (order === 0 && orTie)) low = end + 1;
      else high = start;
    }
    return low;
  }

  #startOfLine(offset: number): number {
    return offset && this.lines.lastIndexOf(this.#delimiter, offset - 1) + 1;
  }

  #read(size: number): Buffer {
    const run = this.#run;
    if (!(run instanceof TemporaryFile)) return run.subarray(this.#position, this.#position + size);
    return run.readInto(size > this.#size ? Buffer.allocUnsafe(size) : this.#buffer, this.#position);
  }
}
