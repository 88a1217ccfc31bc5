/** As in `@loc/ctype`: `values[i]` holds from the code point `starts[i]` up to the next start. The first is 0. */
export interface Steps {
  readonly starts: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** The first number that is no code point. */
export const END_OF_UNICODE = 0x110000;

/** The steps of one value everywhere. */
export const constant = (value: number): Steps => ({ starts: [0], values: [value] });

/** Collects steps in ascending order. A later value for the same start replaces the earlier one. */
export class StepList implements Steps {
  readonly starts: number[] = [];
  readonly values: number[] = [];

  add(start: number, value: number): this {
    const { starts, values } = this;
    if (starts.at(-1) === start) {
      starts.pop();
      values.pop();
    }
    if (start < END_OF_UNICODE && values.at(-1) !== value) {
      starts.push(start);
      values.push(value);
    }
    return this;
  }
}

/** The runs in which `to` differs from `from`, in threes: the first code point, the last, and their value. */
export function changedRuns(from: Steps, to: Steps): number[] {
  const runs: number[] = [];
  for (let point = 0, i = 0, k = 0; point < END_OF_UNICODE;) {
    const [nextFrom, nextTo] = [from.starts[i + 1] ?? END_OF_UNICODE, to.starts[k + 1] ?? END_OF_UNICODE];
    const [next, value] = [Math.min(nextFrom, nextTo), to.values[k]!];
    if (value !== from.values[i]) {
      if (runs.at(-1) === value && runs.at(-2) === point - 1) runs[runs.length - 2] = next - 1;
      else runs.push(point, next - 1, value);
    }
    if (next === nextFrom) i++;
    if (next === nextTo) k++;
    point = next;
  }
  return runs;
}
