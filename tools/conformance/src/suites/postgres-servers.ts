import { Cluster } from "../postgres/cluster.ts";
import { type Observation, observe, suiteOnCluster } from "../postgres/observe.ts";
import { locPostgres, recordVersion, reportOf } from "../postgres/run-command.ts";

const USERS = "CREATE TABLE users (id int, email text); INSERT INTO users VALUES (1, 'Åsa@example.com');";
const INDEXES = "CREATE INDEX plain ON users (email); CREATE UNIQUE INDEX lowered ON users (lower(email));";
const UPGRADE = ["--from", "debian:11"];
const ODD_NAME = `it's a "db"\n\\! é=1`;

function create(cluster: Cluster, name: string, settings: string, sql = USERS + INDEXES): void {
  cluster.sql(`CREATE DATABASE ${name} TEMPLATE template0 ${settings}`);
  cluster.sql(sql, name);
}

/** Each object's verdict, by its name without the schema. */
function verdicts(cluster: Cluster, args: readonly string[], env = {}): Record<string, string> {
  const { objects } = reportOf(cluster, args, env);
  return Object.fromEntries(objects.map(({ name, verdict }) => [name.replace("public.", ""), verdict]));
}

const liveRefreshes = (cluster: Cluster, args: readonly string[]): number =>
  reportOf(cluster, args).sql.match(/^ALTER .* REFRESH/gm)?.length ?? 0;

function* versions(cluster: Cluster): Iterable<Observation> {
  const isRecorded = cluster.version >= 15;
  yield observe(
    "the status with no upgrade and no flag",
    locPostgres(cluster, ["shop"]).status,
    isRecorded ? 0 : 1,
  );
  recordVersion(cluster, "shop", "2.31");
  const expected = isRecorded
    ? { plain: "safe", lowered: "rebuild" }
    : { plain: "unknown", lowered: "unknown" };
  yield observe("after a mismatch, with no flag", verdicts(cluster, ["shop"]), expected);
  const fromOld = verdicts(cluster, ["shop", "--scan", "--from", "centos:7"]);
  yield observe("from before 2.28", fromOld, { plain: "rebuild", lowered: "rebuild" });
  const toFuture = verdicts(cluster, ["shop", "--scan", ...UPGRADE, "--to", "2.99"]);
  yield observe("to a glibc that loc does not know", toFuture, { plain: "unknown", lowered: "unknown" });
  const denied = liveRefreshes(cluster, ["shop", ...UPGRADE, "--to", "debian:11"]);
  yield observe("refreshes when --to is not what the server moved to", denied, 0);

  create(cluster, "code_points", "LOCALE 'C.UTF-8'");
  const { status, stdout } = locPostgres(cluster, ["code_points"]);
  yield observe("C.UTF-8 asks for --from", [status, stdout.includes("--from")], [1, true]);
  yield observe("C.UTF-8 with it", verdicts(cluster, ["code_points", ...UPGRADE]).plain, "rebuild");
  create(cluster, "bytes", "LOCALE 'C'");
  yield observe("C needs no version", locPostgres(cluster, ["bytes"]).status, 0);
  create(cluster, "mixed", "LC_COLLATE 'C' LC_CTYPE 'en_US.utf8'");
  yield observe("LC_CTYPE has no version", verdicts(cluster, ["mixed"]), {
    plain: "safe",
    lowered: "unknown",
  });
  create(cluster, "latin", "ENCODING LATIN1 LOCALE 'sv_SE'");
  yield observe("a legacy encoding", verdicts(cluster, ["latin", "--scan", ...UPGRADE]).plain, "rebuild");
}

function* icu(cluster: Cluster): Iterable<Observation> {
  const objects = `CREATE COLLATION strict (provider = icu, locale = 'sv');
    CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
    CREATE INDEX sorted ON users (email COLLATE strict); CREATE INDEX hashed ON users USING hash (email COLLATE strict);
    CREATE INDEX loosely ON users USING hash (email COLLATE loose)`;
  create(cluster, "icu", "LOCALE 'C'", USERS + objects);
  const changed = { sorted: "unknown", hashed: "safe", loosely: "unknown" };
  yield observe("the same ICU", locPostgres(cluster, ["icu"]).status, 0);
  yield observe("ICU on a system to come", verdicts(cluster, ["icu", "--to", "debian:13"]), changed);
  cluster.sql("UPDATE pg_collation SET collversion = '1.2' WHERE collname IN ('strict', 'loose')", "icu");
  yield observe("another ICU", [verdicts(cluster, ["icu"]), liveRefreshes(cluster, ["icu"])], [changed, 0]);
  if (cluster.version < 15) return;

  const words = "CREATE INDEX words ON users USING gin (to_tsvector('simple', email))";
  create(
    cluster,
    "all_icu",
    "LOCALE 'sv_SE.utf8' LOCALE_PROVIDER icu ICU_LOCALE 'sv'",
    USERS + INDEXES + words,
  );
  const expected = { plain: "safe", lowered: "safe", words: "rebuild" };
  yield observe(
    "text search uses libc in an ICU database",
    verdicts(cluster, ["all_icu", ...UPGRADE]),
    expected,
  );
}

function* virtualColumns(cluster: Cluster): Iterable<Observation> {
  if (cluster.version < 18) return;
  const early = "GENERATED ALWAYS AS (CASE WHEN name < 'W' THEN 1 END) VIRTUAL";
  const table = `CREATE TABLE t (name text, free int ${early} CONSTRAINT c CHECK (free = 1), needed int ${early} NOT NULL)`;
  create(cluster, "computed", "LOCALE 'sv_SE.utf8'", table);
  yield observe("virtual columns", verdicts(cluster, ["computed", ...UPGRADE]), {
    "t.c": "rebuild",
    "t.needed": "rebuild",
  });
}

function* roles(cluster: Cluster): Iterable<Observation> {
  const asGuest = (): string | undefined =>
    verdicts(cluster, ["shop", "--scan", ...UPGRADE], { PGUSER: "guest" }).lowered;
  cluster.sql("CREATE ROLE guest LOGIN");
  yield observe("a role that may read nothing", asGuest(), "unknown");
  const [own, guests] = [{}, { PGUSER: "guest" }].map((env) => reportOf(cluster, ["shop", ...UPGRADE], env));
  yield observe("its report without a scan", guests, own);
  cluster.sql("GRANT SELECT (email) ON users TO guest", "shop");
  yield observe("a role that may read the column", asGuest(), "safe");
  cluster.sql(
    "ALTER TABLE users ENABLE ROW LEVEL SECURITY; CREATE POLICY few ON users USING (id > 1)",
    "shop",
  );
  yield observe("a role under row-level security", asGuest(), "unknown");
}

function* standby(primary: Cluster): Iterable<Observation> {
  const replica = new Cluster(primary);
  try {
    const found = verdicts(replica.start(), ["shop", "--scan", ...UPGRADE]);
    const expected = ["t", { plain: "safe", lowered: "safe" }];
    yield observe("a standby", [replica.sql("SELECT pg_is_in_recovery()"), found], expected);
  } finally {
    replica.remove();
  }
}

function* everyDatabase(cluster: Cluster): Iterable<Observation> {
  // Its owner's functions and catalogs come before PostgreSQL's.
  const shadows = `CREATE TABLE pg_index (LIKE pg_catalog.pg_index);
    CREATE FUNCTION quote_ident(name) RETURNS text LANGUAGE sql AS 'SELECT (1 / 0)::text';
    CREATE INDEX swedish ON users (email COLLATE "sv_SE.utf8"); ALTER DATABASE odd SET search_path = public, pg_catalog`;
  create(cluster, "odd", "LOCALE 'sv_SE.utf8'", USERS + shadows);
  recordVersion(cluster, "odd", "2.31");
  cluster.sql(`ALTER DATABASE odd RENAME TO "${ODD_NAME.replaceAll('"', '""')}"`);

  const nextTransaction = (): string => cluster.sql("SELECT txid_snapshot_xmax(txid_current_snapshot())");
  const before = nextTransaction();
  const { objects, sql } = reportOf(cluster, ["--all", "--scan", ...UPGRADE]);
  yield observe("no transaction wrote", nextTransaction(), before);
  const inOdd = objects
    .filter(({ database }) => database === ODD_NAME)
    .map(({ name, verdict }) => [name, verdict]);
  yield observe("a database with an odd name and path", inOdd, [["public.swedish", "rebuild"]]);
  cluster.sql(sql);
  const again = verdicts(cluster, [], { PGDATABASE: ODD_NAME });
  yield observe("the script reaches it", again, { swedish: "safe" });

  cluster.sql("REVOKE CONNECT ON DATABASE bytes FROM PUBLIC");
  const { status, stdout, stderr } = locPostgres(cluster, ["--all"], { PGUSER: "guest" });
  const outcome = [status, stderr.includes("bytes was not checked"), stdout.includes("in code_points")];
  yield observe("a database that refuses the role", outcome, [2, true, true]);
}

/** `loc postgres` with each kind of version, provider, role and server. */
export default suiteOnCluster(function* (cluster) {
  create(cluster.start({ autovacuum: "off" }), "shop", "LOCALE 'en_US.utf8'");
  for (const part of [versions, icu, virtualColumns, roles, standby, everyDatabase]) yield* part(cluster);
});
