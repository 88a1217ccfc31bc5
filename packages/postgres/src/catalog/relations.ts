import { type Client, FIRST_USER_OID, type Oid, qualified, select } from "./client.ts";

/** A column of a table, or a member of a composite type. */
export interface Column {
  readonly number: number;
  readonly name: string;
  readonly type: Oid;
  readonly collation: Oid;
  readonly isNotNull: boolean;
  readonly isReadable: boolean;
  /** Whether `UPDATE` may set it. */
  readonly isWritable: boolean;
  readonly generated: {
    readonly tree: string;
    readonly sql: string;
    readonly typeSql: string;
    readonly isStored: boolean;
  } | null;
}

/** A table, a view or a composite type. */
export interface Relation {
  readonly oid: Oid;
  readonly name: string;
  /** As in `pg_class`: `r` for a table, `p` for a partitioned one, `v` for a view, `m` for a materialized one. */
  readonly kind: string;
  readonly isTemporary: boolean;
  readonly isPopulated: boolean;
  /** Whether row-level security may hide rows from this role. */
  readonly hidesRows: boolean;
  readonly columns: readonly Column[];
  /** The node trees of a view's query, or of a table's policies. */
  readonly trees: readonly string[];
}

// A column's privilege includes its table's, but takes five times as long to ask for.
const COLUMNS = `
  SELECT attnum AS number, quote_ident(attname) AS name, atttypid AS type, attcollation AS collation,
    has_schema_privilege(c.relnamespace, 'USAGE')
      AND (has_table_privilege(attrelid, 'SELECT') OR has_column_privilege(attrelid, attnum, 'SELECT')) AS "isReadable",
    attnotnull AS "isNotNull", attgenerated = '' AND attidentity <> 'a' AS "isWritable",
    CASE WHEN attgenerated <> '' THEN (
      SELECT pg_catalog.json_build_object('tree', adbin::text, 'sql', pg_get_expr(adbin, adrelid),
        'typeSql', format_type(atttypid, atttypmod), 'isStored', attgenerated = 's')
      FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum) END AS generated
  FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped`;

const QUERY = `
  SELECT oid, ${qualified("relnamespace", "relname")} AS name, relkind AS kind,
    relpersistence = 't' AS "isTemporary", relispopulated AS "isPopulated", row_security_active(oid) AS "hidesRows",
    (SELECT coalesce(pg_catalog.json_agg(a), '[]') FROM (${COLUMNS}) AS a) AS columns,
    ARRAY(SELECT ev_action::text FROM pg_rewrite WHERE ev_class = c.oid AND ev_type = '1'
      UNION ALL SELECT polqual::text FROM pg_policy WHERE polrelid = c.oid AND polqual IS NOT NULL) AS trees
  FROM pg_class c WHERE oid >= ${FIRST_USER_OID} AND relkind IN ('r', 'p', 'v', 'm', 'c', 'f', 'S')`;

/** Reads the users' relations. */
export function readRelations(client: Client): Promise<Relation[]> {
  return select(client, QUERY);
}

/** Whether a relation keeps rows across an upgrade. A partitioned table leaves that to its partitions. */
export function holdsRows({ kind, isTemporary }: Relation): boolean {
  return (kind === "r" || kind === "m") && !isTemporary;
}

/** A column by its number. */
export function columnOf(relation: Relation, number: number): Column | undefined {
  return relation.columns.find((column) => column.number === number);
}
