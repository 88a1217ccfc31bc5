import { unsafeUniformIntDistribution, xoroshiro128plus } from "pure-rand";

/** A seeded source of test inputs. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed).jump!();
  }

  /** An integer from `least` to `greatest`, both included. */
  int(least: number, greatest: number): number {
    return unsafeUniformIntDistribution(least, greatest, this.#generator);
  }

  /** A number from 0 up to 1. */
  fraction(): number {
    return this.int(0, Number.MAX_SAFE_INTEGER) / 2 ** 53;
  }

  /** One of the choices. */
  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.int(0, choices.length - 1)]!;
  }

  /** The text or nothing, equally often. */
  maybe(text: string): string {
    return this.pick([text, ""]);
  }

  /** `count` of the choices, or all if there are fewer, in a random order. */
  sample<T>(choices: Iterable<T>, count: number): T[] {
    const pool = [...choices];
    for (let i = 0; i < Math.min(count, pool.length); i++) {
      const j = this.int(i, pool.length - 1);
      [pool[i], pool[j]] = [pool[j]!, pool[i]!];
    }
    return pool.slice(0, count);
  }
}
