import type { ConnectionOptions } from "node:tls";
import { getSystemErrorMap } from "node:util";
import type { Client } from "@loc/postgres";
import pg from "pg";
import { messageOf } from "../report.ts";
import { findPassword } from "./client-files.ts";
import { defaultHost, type FullSettings } from "./settings.ts";
import { tlsAttempts } from "./tls.ts";

/**
 * Each query has a transaction of its own, so that no lock is kept and no setting outlives it in a pooler. The path
 * keeps a database's own functions from standing in for PostgreSQL's.
 */
const BEGIN = `BEGIN READ ONLY; SET LOCAL search_path = pg_catalog; SET LOCAL row_security = off; SET LOCAL jit = off;
  SET LOCAL standard_conforming_strings = on; SET LOCAL DateStyle = ISO; SET LOCAL quote_all_identifiers = off`;

/** The SQLSTATE of a connection that pg_hba.conf does not allow, as when it demands or forbids TLS. */
const NOT_ALLOWED = "28000";

function passwordFor(settings: FullSettings): string {
  const { host } = settings;
  const password =
    settings.password ?? findPassword(settings, host === defaultHost() ? [host, "localhost"] : [host]);
  if (password) return password;
  throw new Error(`the server wants a password for ${settings.user}. Put it in ~/.pgpass or PGPASSWORD`);
}

/** node-postgres binds the channel where it can, but cannot insist. So this hangs up on any other way to log in. */
function insistOnChannelBinding({ connection }: pg.Client): void {
  const refuse = (): void => {
    connection.stream.destroy();
    connection.emit("error", new Error("the server offers no channel binding"));
  };
  let isProved = false;
  connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
    if (!("encrypted" in connection.stream) || !mechanisms.includes("SCRAM-SHA-256-PLUS")) refuse();
  });
  connection.on("authenticationSASLFinal", () => (isProved = true));
  connection.on("authenticationCleartextPassword", refuse);
  connection.on("authenticationMD5Password", refuse);
  connection.on("authenticationOk", () => isProved || refuse());
}

async function open(settings: FullSettings, ssl: ConnectionOptions | false): Promise<pg.Client> {
  const client = new pg.Client({
    host: settings.hostaddr ?? settings.host,
    port: Number(settings.port),
    database: settings.dbname,
    user: settings.user,
    password: () => passwordFor(settings),
    options: settings.options,
    application_name: settings.application_name ?? "loc postgres",
    connectionTimeoutMillis: 1000 * (Number(settings.connect_timeout) || 0),
    enableChannelBinding: settings.channel_binding !== "disable",
    ssl,
  });
  if (settings.channel_binding === "require") insistOnChannelBinding(client);
  // A lost connection fails the next query too. Without a listener it would crash the program.
  client.on("error", () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.connection.stream.destroy();
    throw error;
  }
}

/** Why a connection failed. A host with several addresses gives an error for each. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

async function connect(settings: FullSettings): Promise<pg.Client> {
  const errors: unknown[] = [];
  for (const ssl of tlsAttempts(settings)) {
    try {
      return await open(settings, ssl);
    } catch (error) {
      errors.push(error);
      if (error instanceof pg.DatabaseError && error.code !== NOT_ALLOWED) break;
    }
  }
  // A refusal by pg_hba.conf says least if it came only after the other attempt had failed for a reason of its own.
  const reasons = new Set(
    errors.slice((errors.at(-1) as pg.DatabaseError).code === NOT_ALLOWED ? 0 : -1).map(reasonOf),
  );
  const { dbname, host, port } = settings;
  throw new Error(`Cannot connect to ${dbname} at ${host}, port ${port}: ${[...reasons].join("; ")}.`);
}

/** Connects, and lends a client that can only read. */
export async function withDatabase<T>(
  settings: FullSettings,
  use: (client: Client) => Promise<T>,
): Promise<T> {
  const client = await connect(settings);
  const query: Client["query"] = async (text, values) => {
    await client.query(BEGIN);
    try {
      return await client.query(text, values);
    } finally {
      // If this fails, the connection is lost, and the query's own error tells why.
      await client.query("ROLLBACK").catch(() => undefined);
    }
  };
  try {
    return await use({ query });
  } finally {
    await client.end();
  }
}
