/** A sort shows nothing for this many milliseconds, and then a new figure at most this often. */
const [DELAY, INTERVAL] = [1000, 200];
const MEGABYTE = 1e6;

/** Where progress goes: standard error, or a stand-in. */
export interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A line on the terminal that tells how far a long sort is. Without a terminal it does nothing. */
export class Progress {
  readonly #terminal: Terminal;
  #due = performance.now() + DELAY;
  #width = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  /** Tells of `bytes` that a step has done, of a `total` that may be unknown. */
  show(step: string, bytes: number, total?: number): void {
    // Little input that takes long is being typed, or waits for another program.
    if (!this.#terminal.isTTY || bytes < MEGABYTE || performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL;
    const share = total && bytes <= total ? ` (${Math.floor((100 * bytes) / total)}%)` : "";
    const text = `loc sort: ${step} ${Math.floor(bytes / MEGABYTE)} MB${share}`.padEnd(this.#width);
    this.#terminal.write(`\r${text}`);
    this.#width = text.length;
  }

  /** Wipes the line, and stays quiet for a while. */
  clear(): void {
    if (this.#width) this.#terminal.write(`\r${" ".repeat(this.#width)}\r`);
    this.#width = 0;
    this.#due = performance.now() + DELAY;
  }
}
