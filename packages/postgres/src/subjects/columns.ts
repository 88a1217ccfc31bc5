import type { Catalog } from "../catalog/catalog.ts";
import { type Column, holdsRows, type Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { rangeUses } from "../uses/comparisons.ts";
import { analyze, parseTrees } from "../uses/expressions.ts";
import { columnsRead, inputsOf, type Repair, rowsOf, selectAs, type Subject } from "./subject.ts";

/** A query that prints a column's values and reads them again, as a restore does. It fails at one that is invalid. */
export function readAgain(catalog: Catalog, table: Relation, column: Column): string {
  const type = oneLineName(catalog.types.get(column.type)?.sql ?? "text");
  const text = `${oneLineName(column.name)}::text`;
  const start = selectAs("invalid_in", `${table.name}.${column.name}`);
  return `${start}, * FROM ${rowsOf(table)}\n  WHERE ${text}::${type}::text <> ${text}`;
}

function recompute(table: Relation, column: Column, read: readonly Column[]): Repair {
  const { sql, typeSql } = column.generated!;
  // The server computes a column again only when one that it is made of is set.
  const input = read.find(({ isWritable }) => isWritable);
  if (!input) return { task: "Drop the column and add it again." };
  const [own, set] = [column, input].map(({ name }) => oneLineName(name));
  const isStale = `${own}::text COLLATE "C" IS DISTINCT FROM (${sql})::${typeSql}::text COLLATE "C"`;
  return { update: `UPDATE ${rowsOf(table)} SET ${set} = ${set}\n  WHERE ${isStale}` };
}

function findNulls(table: Relation, column: Column): Repair {
  const start = selectAs("null_in", `${table.name}.${column.name}`);
  return {
    queries: [`${start}, * FROM ${rowsOf(table)}\n  WHERE num_nulls(${column.generated!.sql}) > 0`],
    task: "Change the rows in which it has become null. A dump with such rows does not restore.",
  };
}

function generatedColumn(catalog: Catalog, table: Relation, column: Column): Subject[] {
  // A virtual column is computed when it is read, so only its NOT NULL can break.
  if (!column.generated || !(column.generated.isStored || column.isNotNull)) return [];
  const { isStored } = column.generated;
  const analysis = analyze(catalog, parseTrees(column.generated.tree));
  return [
    {
      kind: "generated column",
      name: `${table.name}.${column.name}`,
      uses: analysis.uses,
      inputs: inputsOf(table, analysis, column.generated.sql),
      repair: () =>
        isStored ? recompute(table, column, columnsRead(table, analysis)) : findNulls(table, column),
    },
  ];
}

function rangeColumn(catalog: Catalog, table: Relation, column: Column): Subject[] {
  const uses = rangeUses(catalog, column.type);
  if (!uses.length) return [];
  const repair = (): Repair => ({
    queries: [readAgain(catalog, table, column)],
    task: "Change the ranges whose bounds have swapped. A dump with such ranges does not restore.",
  });
  return [{ kind: "column", name: `${table.name}.${column.name}`, uses, repair }];
}

/** Generated columns, and columns that hold ranges of text. */
export function readColumns(catalog: Catalog): Subject[] {
  return [...catalog.relations.values()]
    .filter(holdsRows)
    .flatMap((table) =>
      table.columns.flatMap((column) => [
        ...generatedColumn(catalog, table, column),
        ...rangeColumn(catalog, table, column),
      ]),
    );
}
