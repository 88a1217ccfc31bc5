import { type Category, LC_NUMERIC, registerCategory, tableProvider } from "@loc/core";
import { TABLE } from "./generated/table.ts";
import type * as items from "./items.ts";

/** `LC_NUMERIC` in one locale. The members are those of C's `struct lconv`. */
export interface NumericData {
  readonly decimal_point: string;
  readonly thousands_sep: string;
  /** The sizes of the groups, from the right. The last size repeats, and -1 stops grouping. */
  readonly grouping: readonly number[];
}

declare module "@loc/core" {
  interface Lconv extends NumericData {}
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

/** The registered `LC_NUMERIC`. */
export const numeric: Category<NumericData> = registerCategory<NumericData>({
  name: LC_NUMERIC,
  c: { decimal_point: ".", thousands_sep: "", grouping: [] },
  keywords: {
    decimal_point: { type: "string", length: [1, 1] },
    thousands_sep: { type: "string", length: [0, 1], default: "" },
    grouping: { type: "grouping" },
  },
  items: {
    DECIMAL_POINT: "decimal_point",
    RADIXCHAR: "decimal_point",
    THOUSANDS_SEP: "thousands_sep",
    THOUSEP: "thousands_sep",
    GROUPING: "grouping",
  },
  lconv: ["decimal_point", "thousands_sep", "grouping"],
});

numeric.provide(tableProvider(TABLE));
