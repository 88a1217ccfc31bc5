import { memoizeWeakly } from "@loc/core";
import { type Steps, valueAt } from "../steps.ts";

/** The first two planes hold nearly all text, emoji too. */
const TABULATED = 0x20000;

/** Steps with a table in front of them. */
export interface Lookup<Table> {
  readonly table: Table;
  readonly steps: Steps;
}

function tabulate<Table extends Int16Array | Int32Array>(steps: Steps, table: Table): Lookup<Table> {
  steps.values.forEach((value, i) => {
    if (value) table.fill(value, steps.starts[i], steps.starts[i + 1]);
  });
  return { table, steps };
}

/** The lookup of a class or of the widths. */
export const smallLookup: (steps: Steps) => Lookup<Int16Array> = /* @__PURE__ */ memoizeWeakly((steps) =>
  tabulate(steps, new Int16Array(TABULATED)),
);

/** The lookup of a case mapping. */
export const largeLookup: (steps: Steps) => Lookup<Int32Array> = /* @__PURE__ */ memoizeWeakly((steps) =>
  tabulate(steps, new Int32Array(TABULATED)),
);

/** The same as `valueAt`, but fast. */
export function look(lookup: Lookup<Int16Array | Int32Array>, point: number): number {
  return point < TABULATED ? lookup.table[point]! : valueAt(lookup.steps, point);
}
