import { LocaleError } from "@loc/core";
import { type Client, optional, select } from "./client.ts";

const OLDEST_VERSION = 12;

/** The server, and the database that the client is connected to. */
export interface Server {
  /** PostgreSQL's major version. */
  readonly version: number;
  /** Its C library, as `compareSystems` names it, if the server tells. */
  readonly system: string | undefined;
  readonly database: string;
  readonly quotedDatabase: string;
  readonly encoding: string;
  /** The schemas whose names the server leaves out when it prints an expression. */
  readonly searchPath: readonly string[];
}

type Row = Omit<Server, "system"> & { readonly build: string; readonly libc: string | null };

// Every libc collation that has a version has the library's.
const QUERY = `
  SELECT current_setting('server_version_num')::int / 10000 AS version, version() AS build,
    datname AS database, quote_ident(datname) AS "quotedDatabase", pg_encoding_to_char(encoding) AS encoding,
    ARRAY(SELECT quote_ident(name) FROM pg_catalog.unnest(current_schemas(false)) AS name) AS "searchPath",
    coalesce(
      (SELECT pg_collation_actual_version(oid) FROM pg_collation
        WHERE collprovider = 'c' AND collcollate !~* '^(C|POSIX)([.]|$)' LIMIT 1),
      CASE WHEN ${optional("d", "datlocprovider")} = 'c' THEN pg_collation_actual_version(100) END) AS libc
  FROM pg_database d WHERE datname = current_database()`;

/** Whether a collation's version is one of glibc. Those of Windows and FreeBSD look different. */
export function isGlibcVersion(version: string | null): version is string {
  return /^2\.\d+(\.\d+)?$/.test(version ?? "");
}

/** Asks the server about itself. */
export async function readServer(client: Client): Promise<Server> {
  const { build, libc, ...server } = (await select<Row>(client, QUERY))[0]!;
  if (server.version < OLDEST_VERSION)
    throw new LocaleError(
      "EINVAL",
      `loc needs PostgreSQL ${OLDEST_VERSION} or later, not ${server.version}.`,
    );
  if (build.includes("-linux-musl")) return { ...server, system: "musl" };
  return { ...server, system: isGlibcVersion(libc) ? libc : undefined };
}
