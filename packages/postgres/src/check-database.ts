import { expectOptions, LocaleError, quote } from "@loc/core";
import { compareSystems, type System } from "@loc/releases";
import { type Catalog, readCatalog } from "./catalog/catalog.ts";
import type { Client } from "./catalog/client.ts";
import { repairScript } from "./repair-script.ts";
import type { DatabaseObject, Report } from "./report.ts";
import { readChecks } from "./subjects/checks.ts";
import { readColumns } from "./subjects/columns.ts";
import { readForeignKeys } from "./subjects/foreign-keys.ts";
import { readIndexes } from "./subjects/indexes.ts";
import { readMaterializedViews } from "./subjects/materialized-views.ts";
import { readPartitionKeys } from "./subjects/partition-keys.ts";
import type { Subject } from "./subjects/subject.ts";
import { judge, type Scanner, WORST_FIRST } from "./verdicts/judge.ts";
import { scan, type ScanProgress } from "./verdicts/scan.ts";
import { Upgrade } from "./verdicts/upgrade.ts";

/** The options of {@link checkDatabase}. */
export interface CheckOptions {
  /** The system on which the data was written. By default, each collation's recorded version. */
  readonly from?: System | undefined;
  /** The system that it moves to. By default, the server's. */
  readonly to?: System | undefined;
  /** Whether to read the rows, and clear the objects in whose rows no character changed its case or class. */
  readonly scan?: boolean | undefined;
  /** It is called before the scan of each table. */
  readonly onProgress?: ((progress: ScanProgress) => void) | undefined;
}

function expectArguments(client: Client, options: CheckOptions): void {
  if (typeof client?.query !== "function")
    throw new LocaleError("EINVAL", "Pass a client that has node-postgres's query(text, values).");
  expectOptions(options);
  if (options.scan !== undefined && typeof options.scan !== "boolean")
    throw new LocaleError("EINVAL", `Pass true or false as scan, not ${quote(options.scan)}.`);
  // A misspelt system is an error even in a database where no verdict needs it.
  for (const system of [options.from, options.to])
    if (system !== undefined) compareSystems(system, system, "C");
}

const byName = (a: Subject, b: Subject): number => Number(a.name > b.name) - Number(a.name < b.name);

async function readSubjects(client: Client, catalog: Catalog): Promise<Subject[]> {
  return [
    ...(await readPartitionKeys(client, catalog)).sort(byName),
    ...(await readChecks(client, catalog)).sort(byName),
    ...(await readForeignKeys(client, catalog)).sort(byName),
    ...readColumns(catalog).sort(byName),
    ...(await readIndexes(client, catalog)).sort(byName),
    ...readMaterializedViews(catalog),
  ];
}

/**
 * Tells which objects of a PostgreSQL database an upgrade of the C library breaks, and writes a script that repairs
 * them. It sends only `SELECT`s, and needs no superuser or extension.
 *
 * @example const { objects, sql } = await checkDatabase(client, { from: "ubuntu:20.04", scan: true });
 */
export async function checkDatabase(client: Client, options: CheckOptions = {}): Promise<Report> {
  expectArguments(client, options);
  const catalog = await readCatalog(client);
  const { server } = catalog;
  const upgrade = new Upgrade(catalog, options);
  const scanner: Scanner = (searches) => scan(client, searches, options.onProgress);
  const subjects = await readSubjects(client, catalog);
  const judgements = await judge(subjects, upgrade, server, options.scan ? scanner : undefined);

  const objects = judgements.map(({ subject: { kind, name }, ...outcome }): DatabaseObject => ({
    database: server.database,
    kind,
    name,
    ...outcome,
  }));
  return {
    objects: WORST_FIRST.flatMap((verdict) => objects.filter((object) => object.verdict === verdict)),
    sql: repairScript(judgements, server, upgrade),
  };
}
