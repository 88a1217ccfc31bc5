/** A connection to a database: node-postgres's `Client` or `Pool`, or anything with their `query`. */
export interface Client {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** An object's id, in decimal digits, as both JSON and node trees have it. */
export type Oid = string;

/** Ids below this are PostgreSQL's own objects. */
export const FIRST_USER_OID = 16384;

/** Runs a query. Its rows travel as one JSON text, so the client's own parsers of types play no part. */
export async function select<Row>(client: Client, query: string, values: unknown[] = []): Promise<Row[]> {
  const text = `SELECT coalesce(pg_catalog.json_agg(found), '[]')::text AS json FROM (${query}) AS found`;
  const { rows } = await client.query(text, values);
  return JSON.parse((rows[0] as { json: string }).json) as Row[];
}

/** SQL for an object's name with its schema, quoted where it must be. */
export function qualified(namespace: string, name: string): string {
  return `${namespace}::regnamespace::text || '.' || pg_catalog.quote_ident(${name})`;
}

/** SQL for a column that only some versions of PostgreSQL have, as text. */
export function optional(row: string, column: string): string {
  return `(pg_catalog.to_jsonb(${row}) ->> '${column}')`;
}
