/** A function of code points that is constant between steps: `values[i]` holds from `starts[i]` up to the next start. */
export interface Steps {
  /** Ascending, and the first is 0. */
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/** The value at one point, by binary search. */
export function valueAt({ starts, values }: Steps, point: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= point) low = middle;
    else high = middle;
  }
  return values[low]!;
}
