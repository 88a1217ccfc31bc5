import { checkDatabase, type Client, type Report, type ScanProgress } from "@loc/postgres";
import { compareSystems } from "@loc/releases";
import { writeBytes, writeText } from "../output.ts";
import { hasFailed, messageOf, printable, reportError, writeError } from "../report.ts";
import { withDatabase } from "./connect.ts";
import { printReport } from "./print-report.ts";
import { type FullSettings, resolveSettings } from "./settings.ts";

/** The flags of `loc postgres`. */
export interface Options {
  readonly from?: string;
  readonly to?: string;
  readonly scan?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
  readonly sql?: boolean;
}

const WORST_FIRST = ["rebuild", "unknown", "safe"];
const WIPE_LINE = "\r\x1b[K";

function showProgress({ table, done, total }: ScanProgress): void {
  const line = printable(`loc postgres: scanning table ${done + 1} of ${total}, ${table}`);
  writeError(WIPE_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
}

async function check(settings: FullSettings, { from, to, scan }: Options): Promise<Report> {
  const onProgress = scan && process.stderr.isTTY ? showProgress : undefined;
  try {
    return await withDatabase(settings, (client) => checkDatabase(client, { from, to, scan, onProgress }));
  } finally {
    if (onProgress) writeError(WIPE_LINE);
  }
}

async function listDatabases(client: Client): Promise<string[]> {
  const { rows } = await client.query("SELECT datname FROM pg_database WHERE datallowconn ORDER BY datname");
  return (rows as { datname: string }[]).map(({ datname }) => datname);
}

/** psql's command to change the database. Only in a URL does psql take every name as it stands. */
function connectCommand(database: string): string {
  if (/^[a-z][a-z0-9_]*$/.test(database)) return `\\connect ${database}`;
  const path = encodeURIComponent(database).replaceAll("'", "%27");
  return `\\connect -reuse-previous=on 'postgresql:///${path}'`;
}

/** Checks every database. One that fails is reported, and the others are still checked. */
async function checkAll(settings: FullSettings, options: Options): Promise<[Report, string[]]> {
  const reports = new Map<string, Report>();
  const scripts: string[] = [];
  for (const dbname of await withDatabase(settings, listDatabases)) {
    try {
      reports.set(dbname, await check({ ...settings, dbname }, options));
      scripts.push(`${connectCommand(dbname)}\n${reports.get(dbname)!.sql}`);
    } catch (error) {
      reportError(`Database ${dbname} was not checked. ${messageOf(error)}`);
      scripts.push(`-- Database ${printable(dbname)} was not checked.\n`);
    }
  }
  const all = [...reports.values()].flatMap(({ objects }) => objects);
  const objects = WORST_FIRST.flatMap((verdict) => all.filter((object) => object.verdict === verdict));
  return [{ objects, sql: scripts.join("\n") }, [...reports.keys()]];
}

/** Refuses a bad `--from` or `--to` before any connection, and without showing a URL that took its place. */
function expectSystems({ from, to }: Options): void {
  for (const system of [from, to].filter((side) => side !== undefined)) {
    if (/[@=/]/.test(system))
      throw new Error("--from and --to each take a system, such as 2.31 or ubuntu:22.04.");
    compareSystems(system, system, "C");
  }
}

/** Runs `loc postgres`. */
export async function runCheck(connection: string, options: Options): Promise<void> {
  expectSystems(options);
  const settings = resolveSettings(connection, options.all ? "postgres" : undefined);
  const [report, databases] = options.all
    ? await checkAll(settings, options)
    : [await check(settings, options), [settings.dbname]];

  // The script declares UTF-8, and a name must reach the server unchanged, whatever the locale's codeset.
  if (options.sql) await writeBytes(Buffer.from(report.sql));
  else if (options.json) await writeBytes(Buffer.from(`${JSON.stringify(report, null, 2)}\n`));
  else await writeText(printReport(report, databases));
  if (!hasFailed() && report.objects.some(({ verdict }) => verdict !== "safe")) process.exitCode = 1;
}
