import type { Catalog } from "../catalog/catalog.ts";
import { type Client, type Oid, select } from "../catalog/client.ts";
import type { Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { analyzeKeys, type Key, type KeyList } from "./keys.ts";
import { type Repair, rowsOf, selectAs, type Subject } from "./subject.ts";

interface Partitioning extends KeyList {
  readonly table: Oid;
  readonly isByRange: boolean;
  /** Each partition, and the condition on its rows. A lone default partition has none. */
  readonly partitions: readonly { readonly oid: Oid; readonly condition: string | null }[];
}

const QUERY = `
  SELECT partrelid AS table, partstrat = 'r' AS "isByRange", partattrs::int2[] AS columns, partclass::oid[] AS classes,
    partcollation::oid[] AS collations, partexprs::text AS expressions, pg_get_partkeydef(partrelid) AS definition,
    ARRAY(SELECT pg_catalog.json_build_object('oid', inhrelid, 'condition', pg_get_partition_constraintdef(inhrelid))
      FROM pg_inherits WHERE inhparent = partrelid) AS partitions
  FROM pg_partitioned_table`;

/** A partition's rows. The server prints its condition without the keys' `COLLATE`, so the columns get that here. */
function collatedRows(partition: Relation, keys: readonly Key[]): string {
  if (!keys.some((key) => key.collate)) return rowsOf(partition);
  const columns = partition.columns.map(({ name }) => {
    const collate = keys.find((key) => key.column?.name === name)?.collate;
    return oneLineName(name) + (collate ? `${collate} AS ${oneLineName(name)}` : "");
  });
  return `(SELECT ${columns.join(", ")} FROM ${rowsOf(partition)}) AS collated`;
}

function repairPartitions(catalog: Catalog, { partitions }: Partitioning, keys: readonly Key[]): Repair {
  const task =
    "Check the bounds, and move each misplaced row: delete it from its partition, and insert it again.";
  if (keys.some((key) => key.collate && !key.column))
    return { task: `${task} No query here finds them, since an expression has its own COLLATE.` };
  const queries = partitions.flatMap(({ oid, condition }) => {
    const partition = catalog.relations.get(oid);
    if (!partition || !condition) return [];
    const start = selectAs("misplaced_in", partition.name);
    return `${start}, * FROM ${collatedRows(partition, keys)}\n  WHERE (${condition}) IS FALSE`;
  });
  return { queries, task };
}

/** The keys of partitioned tables. */
export async function readPartitionKeys(client: Client, catalog: Catalog): Promise<Subject[]> {
  return (await select<Partitioning>(client, QUERY)).flatMap((row) => {
    const table = catalog.relations.get(row.table);
    if (!table || table.isTemporary) return [];
    // A list's values are sorted anew whenever the server opens the table.
    const { keys, uses, inputs } = analyzeKeys(catalog, table, row, row.isByRange ? "order" : "equality");
    const repair = (): Repair => repairPartitions(catalog, row, keys);
    return { kind: "partition key", name: table.name, uses, inputs, repair };
  });
}
