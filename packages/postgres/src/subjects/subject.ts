import type { Column, Relation } from "../catalog/relations.ts";
import { literal, oneLineName } from "../quote.ts";
import type { DatabaseObject } from "../report.ts";
import { type Analysis, WHOLE_ROW } from "../uses/expressions.ts";
import type { Use } from "../uses/use.ts";

/** Some columns of a table's live rows. */
export interface Source {
  readonly relation: Relation;
  readonly columns: readonly Column[];
}

/** The statements that mend an object, without their semicolons. */
export interface Repair {
  /** They list the rows that are in the way. */
  readonly queries?: readonly string[];
  readonly reindex?: string;
  readonly update?: string;
  readonly refresh?: string;
  /** What only a person can do. */
  readonly task?: string;
}

/** An object, before its verdict. */
export interface Subject {
  readonly kind: DatabaseObject["kind"];
  readonly name: string;
  readonly uses: readonly Use[];
  /** All that it is computed from, if that is only live rows and the constants in its `definition`. */
  readonly inputs?: { readonly sources: readonly Source[]; readonly definition: string } | undefined;
  /** It is asked for only if the object is not safe. */
  repair(): Repair;
}

/** The columns that expressions on one table read. */
export function columnsRead(relation: Relation, { columns }: Pick<Analysis, "columns">): Column[] {
  return relation.columns.filter(({ number }) => columns.has(number) || columns.has(WHOLE_ROW));
}

/** The inputs of expressions on one table. */
export function inputsOf(relation: Relation, analysis: Analysis, definition: string): Subject["inputs"] {
  if (analysis.decodes) return undefined;
  return { sources: [{ relation, columns: columnsRead(relation, analysis) }], definition };
}

/** A relation's own rows, for `FROM` or `UPDATE`. A partitioned table's are those of its partitions. */
export function rowsOf({ kind, name }: Relation): string {
  return `${kind === "p" ? "" : "ONLY "}${oneLineName(name)}`;
}

/** The start of a query whose first column says what is wrong with which object. */
export function selectAs(heading: string, name: string): string {
  return `SELECT ${literal(name)} AS ${heading}`;
}
