import type { Catalog } from "../catalog/catalog.ts";
import { type Client, FIRST_USER_OID, type Oid, optional, qualified, select } from "../catalog/client.ts";
import { holdsRows, type Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { analyzeKeys, type Key, type KeyList } from "./keys.ts";
import { type Repair, rowsOf, selectAs, type Subject } from "./subject.ts";

interface Index extends KeyList {
  readonly name: string;
  readonly kind: Subject["kind"];
  readonly table: Oid;
  readonly nullsAreEqual: boolean;
  /** For a unique index with expressions, each key as SQL. */
  readonly keySql: readonly string[] | null;
  readonly predicateSql: string | null;
}

const QUERY = `
  SELECT ${qualified("relnamespace", "relname")} AS name, indrelid AS table,
    CASE WHEN indisexclusion THEN 'exclusion constraint' WHEN NOT indisunique THEN 'index'
      WHEN indexrelid IN (SELECT conindid FROM pg_constraint WHERE contype IN ('p', 'u')) THEN 'unique constraint'
      ELSE 'unique index' END AS kind,
    indkey::int2[] AS columns, indclass::oid[] AS classes, indcollation::oid[] AS collations,
    indexprs::text AS expressions, indpred::text AS predicate, pg_get_expr(indpred, indrelid) AS "predicateSql",
    pg_catalog.concat(pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid)) AS definition,
    indisunique AND ${optional("i", "indnullsnotdistinct")} IS NOT DISTINCT FROM 'true' AS "nullsAreEqual",
    CASE WHEN indisunique AND indexprs IS NOT NULL THEN
      ARRAY(SELECT pg_get_indexdef(indexrelid, n, false) FROM generate_series(1, indnkeyatts::int) AS n) END AS "keySql"
  FROM pg_index i JOIN pg_class c ON c.oid = indexrelid
  WHERE indexrelid >= ${FIRST_USER_OID} AND indislive`;

function findDuplicates(index: Index, table: Relation, keys: readonly Key[]): string {
  const values = keys
    .map(({ column, collate }, i) => (column ? oneLineName(column.name) : `(${index.keySql![i]})`) + collate)
    .join(", ");
  const conditions = [
    ...(index.nullsAreEqual ? [] : [`num_nulls(${values}) = 0`]),
    ...(index.predicateSql ? [index.predicateSql] : []),
  ];
  return [
    `${selectAs("duplicate_in", index.name)}, ${values}, count(*) FROM ${rowsOf(table)}`,
    ...(conditions.length ? [`WHERE ${conditions.join(" AND ")}`] : []),
    `GROUP BY ${keys.map((_, i) => i + 2).join(", ")} HAVING count(*) > 1`,
  ].join("\n  ");
}

function repairIndex(index: Index, table: Relation, keys: readonly Key[]): Repair {
  const name = oneLineName(index.name);
  // PostgreSQL cannot rebuild an exclusion constraint concurrently. A failure names the rows that conflict.
  if (index.kind === "exclusion constraint") return { reindex: `REINDEX INDEX ${name}` };
  const mayHoldDuplicates = index.kind !== "index" && table.isPopulated;
  return {
    queries: mayHoldDuplicates ? [findDuplicates(index, table, keys)] : [],
    reindex: `REINDEX INDEX CONCURRENTLY ${name}`,
  };
}

/** Indexes of every method, those behind constraints too. */
export async function readIndexes(client: Client, catalog: Catalog): Promise<Subject[]> {
  return (await select<Index>(client, QUERY)).flatMap((index) => {
    const table = catalog.relations.get(index.table);
    if (!table || !holdsRows(table)) return [];
    const { keys, uses, inputs } = analyzeKeys(catalog, table, index, "order");
    return {
      kind: index.kind,
      name: index.name,
      uses,
      inputs,
      repair: () => repairIndex(index, table, keys),
    };
  });
}
