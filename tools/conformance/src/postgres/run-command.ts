import { spawnSync } from "node:child_process";
import type { Report } from "@loc/postgres";
import { LOC } from "../run-script.ts";
import type { Cluster } from "./cluster.ts";

/** What `loc postgres` did. */
export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command with the variables that lead to a cluster. */
export function locPostgres(cluster: Cluster, args: readonly string[], env = {}): Run {
  const options = { env: { ...cluster.env, ...env }, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(LOC[0]!, [LOC[1]!, "postgres", ...args], options);
  return { status, stdout, stderr };
}

/** What the command prints with `--json`. */
export function reportOf(cluster: Cluster, args: readonly string[], env = {}): Report {
  const { stdout, stderr } = locPostgres(cluster, ["--json", ...args], env);
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout) as Report;
}

/** Makes a database look as if it had been made on another glibc, as far as its PostgreSQL records that. */
export function recordVersion(cluster: Cluster, database: string, version: string): void {
  const collations = `UPDATE pg_collation SET collversion = '${version}' WHERE collprovider = 'c' AND collversion <> ''`;
  const own = `UPDATE pg_database SET datcollversion = '${version}' WHERE datname = current_database()`;
  cluster.sql(cluster.version >= 15 ? `${collations}; ${own}` : collations, database);
}
