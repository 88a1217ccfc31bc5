import type { Catalog } from "../catalog/catalog.ts";
import { type Client, type Oid, select } from "../catalog/client.ts";
import { columnOf } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { comparisonUses } from "../uses/comparisons.ts";
import { type Repair, rowsOf, selectAs, type Subject } from "./subject.ts";

interface ForeignKey {
  readonly name: string;
  readonly table: Oid;
  readonly columns: readonly number[];
  readonly target: Oid;
  readonly targetColumns: readonly number[];
  readonly operators: readonly Oid[];
}

const QUERY = `
  SELECT quote_ident(conname) AS name, conrelid AS table, conkey AS columns, confrelid AS target,
    confkey AS "targetColumns", conpfeqop AS operators
  FROM pg_constraint WHERE contype = 'f' AND conparentid = 0`;

function foreignKey(catalog: Catalog, key: ForeignKey): Subject[] {
  const [table, target] = [catalog.relations.get(key.table), catalog.relations.get(key.target)];
  if (!table || !target || table.isTemporary) return [];
  const own = key.columns.flatMap((number) => columnOf(table, number) ?? []);
  const theirs = key.targetColumns.flatMap((number) => columnOf(target, number) ?? []);
  const uses = [...own, ...theirs].flatMap((column) => comparisonUses(catalog, column, "equality"));
  if (!uses.length) return [];

  const name = `${table.name}.${key.name}`;
  const repair = (): Repair => {
    const values = own.map((column) => `child.${oneLineName(column.name)}`);
    const matches = theirs.map((column, i) => {
      const collation = catalog.collations.get(column.collation);
      const value = values[i] + (collation ? ` COLLATE ${oneLineName(collation.name)}` : "");
      return `parent.${oneLineName(column.name)} ${catalog.operators.get(key.operators[i]!)?.sql} ${value}`;
    });
    const lines = [
      `${selectAs("orphan_of", name)}, * FROM ${rowsOf(table)} AS child WHERE num_nulls(${values.join(", ")}) = 0`,
      `AND NOT EXISTS (SELECT FROM ${rowsOf(target)} AS parent WHERE ${matches.join(" AND ")})`,
    ];
    return { queries: [lines.join("\n  ")], task: "Change the rows that no longer match a parent." };
  };
  return [{ kind: "foreign key", name, uses, repair }];
}

/** The foreign keys that match more than equal bytes, as those on citext do. */
export async function readForeignKeys(client: Client, catalog: Catalog): Promise<Subject[]> {
  return (await select<ForeignKey>(client, QUERY)).flatMap((key) => foreignKey(catalog, key));
}
