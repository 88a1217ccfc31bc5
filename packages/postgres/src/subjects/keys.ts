import type { Catalog } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import type { Node } from "../catalog/node-tree.ts";
import { type Column, columnOf, type Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { type Comparison, operatorClassUses } from "../uses/comparisons.ts";
import { analyze, parseTrees } from "../uses/expressions.ts";
import { operandOf } from "../uses/operands.ts";
import type { Use } from "../uses/use.ts";
import { inputsOf, type Subject } from "./subject.ts";

/** The keys of an index or of a partitioned table, as the catalog lists them. */
export interface KeyList {
  /** Their columns' numbers, or 0 for the next of the `expressions`. An index's `INCLUDE` columns come after them. */
  readonly columns: readonly number[];
  readonly classes: readonly Oid[];
  readonly collations: readonly Oid[];
  readonly expressions: string | null;
  readonly predicate?: string | null;
  /** SQL that has all their constants. */
  readonly definition: string;
}

/** One key. */
export interface Key {
  readonly column: Column | undefined;
  /** The `COLLATE` clause that it was declared with, if that differs from its column's or its expression's. */
  readonly collate: string;
  readonly uses: readonly Use[];
  readonly isTrigram: boolean;
}

function readKeys(
  catalog: Catalog,
  table: Relation,
  list: KeyList,
  nodes: Node[],
  comparison: Comparison,
): Key[] {
  const expressions = [...nodes];
  return list.classes.map((operatorClass, i) => {
    const column = columnOf(table, list.columns[i]!);
    const own = list.columns[i] ? column : operandOf(expressions.shift());
    const collation = list.collations[i]!;
    const declared = collation === own?.collation ? undefined : catalog.collations.get(collation);
    return {
      column,
      collate: declared ? ` COLLATE ${oneLineName(declared.name)}` : "",
      uses: operatorClassUses(catalog, operatorClass, { type: own?.type, collation }, comparison),
      isTrigram: catalog.operatorClasses.get(operatorClass)?.origin === "pg_trgm",
    };
  });
}

/** What keys depend on: their operator classes, their expressions and their predicate. */
export function analyzeKeys(
  catalog: Catalog,
  table: Relation,
  list: KeyList,
  comparison: Comparison,
): Pick<Subject, "uses" | "inputs"> & { readonly keys: readonly Key[] } {
  const expressions = parseTrees(list.expressions);
  const keys = readKeys(catalog, table, list, expressions, comparison);
  const analysis = analyze(catalog, [...expressions, ...parseTrees(list.predicate)]);
  // Trigrams are computed from a row once. citext lowers its stored keys at each comparison, deleted rows' too.
  const comparesCase = keys.some(
    ({ uses, isTrigram }) => !isTrigram && uses.some((use) => "facet" in use && use.facet === "case"),
  );
  const trigramColumns = keys.flatMap(({ column, isTrigram }) => (column && isTrigram ? column.number : []));
  const columns = new Set([...analysis.columns, ...trigramColumns]);
  return {
    keys,
    uses: [...keys.flatMap((key) => key.uses), ...analysis.uses],
    inputs: comparesCase ? undefined : inputsOf(table, { ...analysis, columns }, list.definition),
  };
}
