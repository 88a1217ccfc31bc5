import type { DataProvider } from "./bundled-locale.ts";
import { freezeValues } from "./keyword.ts";

/** A category's values in all bundled locales, with equal ones stored once. */
export interface KeywordTable {
  readonly keywords: readonly string[];
  /** Each lists the keywords' values as JSON. One that is short ends with the number of a row that has the rest. */
  readonly rows: readonly string[];
  /** The row of each slot, between commas: nothing for the first unused row, `=` for the slot before's, or a number. */
  readonly index: string;
}

function unpackIndex(index: string): number[] {
  let unused = 0;
  let row = 0;
  return index.split(",").map((entry) => {
    if (entry === "") row = unused++;
    else if (entry !== "=") row = Number(entry);
    return row;
  });
}

/** Serves a generated table, decoding each row at its first use. */
export function tableProvider<Data extends object>({
  keywords,
  rows,
  index,
}: KeywordTable): DataProvider<Data> {
  const decoded: Data[] = [];
  let rowOfSlot: number[] | undefined;
  const valuesOf = (row: number): unknown[] => {
    const values = JSON.parse(`[${rows[row]}]`) as unknown[];
    if (values.length >= keywords.length) return values;
    const rowWithRest = values.pop() as number;
    return [...values, ...valuesOf(rowWithRest).slice(values.length)];
  };
  const decode = (row: number): Data =>
    freezeValues(Object.fromEntries(valuesOf(row).map((value, i) => [keywords[i], value])) as Data);
  return ({ slot }) => {
    rowOfSlot ??= unpackIndex(index);
    const row = rowOfSlot[slot];
    return row === undefined ? undefined : (decoded[row] ??= decode(row));
  };
}
