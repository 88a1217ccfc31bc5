import { type Client, type Oid, optional, qualified, select } from "./client.ts";
import type { Server } from "./server.ts";

/** The id of the database's own collation. */
export const DEFAULT_COLLATION: Oid = "100";

/** Stands for the database's `LC_CTYPE`, which is the C library's even where ICU does the sorting. */
export const DATABASE_CTYPE: Oid = "ctype";

/** A collation, or a database's. */
export interface Collation {
  readonly oid: Oid;
  readonly name: string;
  /** `c` for the C library, `i` for ICU, `b` for PostgreSQL's builtin one. */
  readonly provider: string;
  /** The locales of its order, and of its case and classes. */
  readonly collate: string;
  readonly ctype: string;
  /** Whether only equal bytes compare equal. */
  readonly isDeterministic: boolean;
  /** The library's version when the collation was made or last refreshed, and now. */
  readonly recorded: string | null;
  readonly actual: string | null;
}

/** The column that names an ICU or builtin locale was `colliculocale` in 15 and 16, and `collcollate` before. */
const localeOf = (row: string, prefix: string, libcColumn: string): string =>
  `coalesce(${optional(row, `${prefix}locale`)}, ${optional(row, `${prefix}iculocale`)}, ${libcColumn})`;

// pg_depend does not record the use of the few collations below id 10000.
const IN_USE = `
  SELECT oid, ${qualified("collnamespace", "collname")} AS name, collprovider AS provider,
    ${localeOf("c", "coll", "collcollate")} AS collate, ${localeOf("c", "coll", "collctype")} AS ctype,
    collisdeterministic AS "isDeterministic", collversion AS recorded, pg_collation_actual_version(oid) AS actual
  FROM pg_collation c
  WHERE collprovider <> 'd'
    AND (oid < 10000 OR oid IN (SELECT refobjid FROM pg_depend WHERE refclassid = 'pg_collation'::regclass))`;

const ofDatabase = ({ version }: Server): string => `
  SELECT '${DEFAULT_COLLATION}' AS oid, 'pg_catalog."default"' AS name,
    coalesce(${optional("d", "datlocprovider")}, 'c') AS provider,
    ${localeOf("d", "dat", "datcollate")} AS collate, ${localeOf("d", "dat", "datctype")} AS ctype, datctype,
    true AS "isDeterministic", ${optional("d", "datcollversion")} AS recorded,
    ${version >= 15 ? "pg_database_collation_actual_version(oid)" : "NULL"} AS actual
  FROM pg_database d WHERE datname = current_database()`;

/** Reads the collations that anything in the database uses. */
export async function readCollations(client: Client, server: Server): Promise<Collation[]> {
  const { datctype, ...own } = (
    await select<Collation & { datctype: string }>(client, ofDatabase(server))
  )[0]!;
  const ctype: Collation = {
    ...own,
    oid: DATABASE_CTYPE,
    provider: "c",
    collate: "C",
    ctype: datctype,
    recorded: own.provider === "c" ? own.recorded : null,
  };
  return [own, ctype, ...(await select<Collation>(client, IN_USE))];
}
