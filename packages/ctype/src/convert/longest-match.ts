/** A unit that has no replacement of its own. */
export const NONE = -1;

/** How far a replacement got. */
export interface Replaced {
  readonly units: Uint16Array;
  readonly end: number;
  /** Whether the unit at `end` has no replacement. If not, the rest waits for more. */
  readonly stuck: boolean;
}

/** Replaces sequences of 16-bit units by others, the longest first. Bytes count as units too. */
export class LongestMatch {
  readonly #singles: Int32Array;
  readonly #sequences: ReadonlyMap<string, string>;
  /** The starts of sequences that more units may continue. */
  readonly #starts = new Set<string>();
  /** 1 for each unit that begins a sequence. */
  readonly #leads: Uint8Array;
  /** The most units of any replacement. */
  readonly #longest: number;

  /** `singles` has the one unit that replaces each, or `NONE`. `sequences` has all other replacements, and comes first. */
  constructor(singles: Int32Array, sequences: ReadonlyMap<string, string>) {
    this.#singles = singles;
    this.#sequences = sequences;
    this.#leads = new Uint8Array(singles.length);
    this.#longest = Math.max(1, ...Array.from(sequences.values(), ({ length }) => length));
    for (const sequence of sequences.keys()) {
      this.#leads[sequence.charCodeAt(0)] = 1;
      for (let length = 1; length < sequence.length; length++) this.#starts.add(sequence.slice(0, length));
    }
  }

  /** Whether a unit has a replacement: alone, or together with the one `before`. */
  has(unit: number, before: number): boolean {
    if (unit >= this.#singles.length) return false;
    if (this.#singles[unit] !== NONE) return true;
    return (
      this.#sequences.has(String.fromCharCode(unit)) || this.#sequences.has(String.fromCharCode(before, unit))
    );
  }

  /** How many units at the end of an input may be part of a sequence with those that follow. */
  unsettled(input: ArrayLike<number>): number {
    for (let at = 0; at < input.length;) {
      const sequence = this.#sequenceAt(input, at, false);
      if (sequence === undefined) return input.length - at;
      at += sequence.length || 1;
    }
    return 0;
  }

  /** Replaces as much as it can. Unless the input is the `last`, it stops at a sequence that more could extend. */
  replace(input: ArrayLike<number>, last: boolean): Replaced {
    const [singles, leads] = [this.#singles, this.#leads];
    const units = new Uint16Array(input.length * this.#longest);
    let length = 0;
    let at = 0;
    const stop = (stuck: boolean): Replaced => ({ units: units.subarray(0, length), end: at, stuck });
    while (at < input.length) {
      const unit = input[at]!;
      const sequence = leads[unit] ? this.#sequenceAt(input, at, last) : "";
      if (sequence === undefined) return stop(false);
      if (sequence) {
        for (const each of this.#sequences.get(sequence)!) units[length++] = each.charCodeAt(0);
        at += sequence.length;
      } else {
        if (singles[unit] === NONE) return stop(true);
        units[length++] = singles[unit]!;
        at++;
      }
    }
    return stop(false);
  }

  /** The longest sequence at an index, or `""`. It is undefined if that depends on what follows the input. */
  #sequenceAt(input: ArrayLike<number>, at: number, last: boolean): string | undefined {
    let longest = "";
    let seen = "";
    do {
      if (at + seen.length === input.length) return last ? longest : undefined;
      seen += String.fromCharCode(input[at + seen.length]!);
      if (this.#sequences.has(seen)) longest = seen;
    } while (this.#starts.has(seen));
    return longest;
  }
}
