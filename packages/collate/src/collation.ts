import type { LocaleLike } from "@loc/core";
import { collate } from "./category.ts";
import type { CollateData } from "./data.ts";
import { codePointKeys } from "./keys/code-point-keys.ts";
import { type KeyWriter, LevelKeyWriter } from "./keys/key-writer.ts";
import { compareCodePoints } from "./order/code-point-order.ts";
import { type Compare, createComparer } from "./order/comparer.ts";
import { indexElements } from "./order/element-index.ts";

/** A locale's order, ready for use. */
export interface Collation {
  readonly compare: Compare;
  /** Made at the first call, since a program that only compares needs none. */
  keyWriter(): KeyWriter;
  /** Set if `compare` also orders texts whose keys are equal. */
  readonly breaksTies?: true;
}

/** Prepares a locale's data for use. */
export function createCollation(data: CollateData): Collation {
  if (data.levels.length === 0) return { compare: compareCodePoints, keyWriter: () => codePointKeys };
  const index = indexElements(data);
  let writer: KeyWriter | undefined;
  return { compare: createComparer(index), keyWriter: () => (writer ??= new LevelKeyWriter(index)) };
}

/** The order of a locale, by default the current one. */
export const collationOf: (locale?: LocaleLike) => Collation = collate.derive(createCollation);
