import type { Report } from "@loc/postgres";
import type { Cluster } from "../postgres/cluster.ts";
import { findDamage, JUDGES } from "../postgres/find-damage.ts";
import { type Observation, observe, suiteOnCluster } from "../postgres/observe.ts";
import { compileLocales } from "../postgres/old-locales.ts";
import { locPostgres, recordVersion, reportOf } from "../postgres/run-command.ts";
import { CLEARED, DAMAGED, HIDDEN, PEOPLE, type Sample, SOUND, UNPROVED } from "../postgres/samples.ts";
import type { Random } from "../random.ts";

const LOCALE = "sv_SE.utf8";
const DATABASES = ["shop", "spare"] as const;
const EXTENSIONS = "amcheck bloom btree_gin btree_gist citext pg_trgm".split(" ");
const ROWS = 1500;

/** Turning a kind of scan off makes plans look so costly that the server would compile each. */
const SETTINGS = { autovacuum: "off", jit: "off" };

/** Each group of samples, whether the judges must find it damaged, and loc's verdicts without and with `--scan`. */
const GROUPS = [
  [DAMAGED, { isDamaged: true, verdicts: ["rebuild", "rebuild"] }],
  [HIDDEN, { isDamaged: true, verdicts: ["unknown", "unknown"] }],
  [SOUND, { isDamaged: false, verdicts: ["safe", "safe"] }],
  [CLEARED, { isDamaged: false, verdicts: ["rebuild", "safe"] }],
  [UNPROVED, { isDamaged: false, verdicts: ["rebuild", "rebuild"] }],
] as const;

const SAMPLES = GROUPS.flatMap(([samples, outcome]) =>
  Object.entries(samples).map(([schema, given]) => {
    const sample: Sample = typeof given === "string" ? { sql: given } : given;
    return { schema, ...sample, ...outcome };
  }),
);

function randomPeople(random: Random): string {
  const rows = Array.from({ length: ROWS }, (_, i) => {
    const ending = Array.from({ length: 8 }, () => random.pick("aehiklorstuvw")).join("");
    const name = random.pick("AVVWW") + ending;
    return `(${i + 1}, '${name}', '${name}', '${"Ⱟⱟx"[i % 3]}${ending}')`;
  });
  return `CREATE TABLE ${PEOPLE}; INSERT INTO people VALUES ${rows.join()};`;
}

function build(cluster: Cluster, random: Random): void {
  const people = randomPeople(random);
  for (const database of [...DATABASES, "small"]) {
    cluster.sql(`CREATE DATABASE ${database} TEMPLATE template0 LOCALE '${LOCALE}'`);
    cluster.sql(EXTENSIONS.map((name) => `CREATE EXTENSION ${name};`).join("") + people + JUDGES, database);
  }
  const inSchema = ({ schema, sql }: { schema: string; sql: string }): string =>
    `CREATE SCHEMA "${schema}"; SET search_path = "${schema}", public; CREATE TABLE t AS TABLE people; ${sql};\n`;
  cluster.sql(SAMPLES.map(inSchema).join(""), "shop");
  cluster.sql(`CREATE UNIQUE INDEX ON people (name, id); CREATE INDEX ON people (lower(odd))`, "small");
  for (const database of ["shop", "small"]) recordVersion(cluster, database, "2.31");
}

function verdictOn({ objects }: Report, schema: string): string {
  const isIt = (name: string): boolean =>
    name.split(".")[0]!.replaceAll('"', "") === schema && /\bit"?$/.test(name);
  return objects.flatMap(({ name, verdict }) => (isIt(name) ? verdict : [])).join();
}

function* judgeVerdicts(cluster: Cluster, flags: readonly string[]): Iterable<Observation> {
  const reports = [[], ["--scan"]].map((scan) => reportOf(cluster, ["shop", ...flags, ...scan]));
  for (const { schema, probe, isDamaged, verdicts } of SAMPLES) {
    const judge = findDamage(cluster, DATABASES, schema, probe);
    yield observe(`${schema} is damaged, by ${judge}`, judge !== undefined, isDamaged);
    yield observe(
      `the verdicts on ${schema}`,
      reports.map((report) => verdictOn(report, schema)),
      verdicts,
    );
  }
}

const warns = (cluster: Cluster, database: string): boolean =>
  cluster
    .run("psql", ["-X", database], `SELECT name COLLATE "${LOCALE}" < 'a' FROM people`)
    .stderr.includes("mismatch");

/** The script finds what needs a person, and once that is mended, it repairs all the rest. */
function* judgeRepair(cluster: Cluster, flags: readonly string[]): Iterable<Observation> {
  const script = locPostgres(cluster, ["shop", "--sql", "--scan", ...flags]).stdout;
  const first = cluster.run("psql", ["-XAtq", "shop"], script);
  const listed = new Set(first.stdout.match(/^\w+(?=\.[^|]*\|)/gm));
  // A query that makes values of a domain or a range lists nothing, but fails.
  const failing = ["cast_to_domain", "checked_domain_array", "range_column"];
  const toMend = SAMPLES.filter(({ mend }) => mend);
  const wanted = toMend.map(({ schema }) => schema).filter((schema) => !failing.includes(schema));
  yield observe("the schemas whose rows the script lists", [...listed].sort(), wanted.sort());
  const errors = first.stderr.match(/(?<=ERROR: +)\w+ \w+ \w+/g);
  yield observe("the script's errors", errors, [
    "value for domain",
    "value for domain",
    "range lower bound",
    "could not create",
  ]);

  const mending = toMend.map(({ schema, mend }) => `SET search_path = ${schema}, public; ${mend};`);
  cluster.sql(`${mending.join("")} DROP INDEX citext_duplicates.it_ccnew`, "shop");
  cluster.sql(script, "shop");
  for (const { schema, probe } of SAMPLES.filter(({ isDamaged }) => isDamaged))
    yield observe(
      `the damage of ${schema} after the script`,
      findDamage(cluster, DATABASES, schema, probe),
      undefined,
    );
  yield observe("the warning stays while a person is needed", warns(cluster, "shop"), true);
}

/** Where no person is needed, the script ends the warning too, but only if all went well. */
function* judgeRefresh(cluster: Cluster, flags: readonly string[]): Iterable<Observation> {
  const script = locPostgres(cluster, ["small", "--sql", ...flags]).stdout;
  const index = "people_name_id_idx";
  // A duplicate that slipped in, as one does past a damaged index.
  cluster.sql(
    `UPDATE pg_index SET indisready = false WHERE indexrelid = '${index}'::regclass;
    INSERT INTO people SELECT * FROM people WHERE id = 1;
    UPDATE pg_index SET indisready = true WHERE indexrelid = '${index}'::regclass`,
    "small",
  );
  const { stdout } = cluster.run("psql", ["-XAtq", "small"], script);
  const recorded = (): string =>
    cluster.sql(`SELECT collversion FROM pg_collation WHERE collname = 'en_US.utf8'`, "small");
  yield observe(
    "a duplicate is listed, and keeps the version",
    [stdout.split("|")[0], recorded()],
    [`public.${index}`, "2.31"],
  );

  cluster.sql(`DELETE FROM people WHERE id + 0 = 1; DROP INDEX ${index}_ccnew;\n${script}`, "small");
  const after = [cluster.sql("SELECT fails_amcheck('public')", "small"), recorded() === "2.31"];
  yield observe("amcheck fails, or the old version stays", after, ["f", false]);
  if (!flags.length) yield observe("the status afterwards", locPostgres(cluster, ["small"]).status, 0);
}

/** A cluster that is built under one release's locales and opened under another's, with PostgreSQL as the judge. */
export default suiteOnCluster(function* (cluster, random) {
  const { before, after } = compileLocales(cluster.folder);
  build(cluster.start(SETTINGS, { LOCPATH: before }), random);
  cluster.start(SETTINGS, { LOCPATH: after });
  const flags = cluster.version >= 15 ? [] : ["--from", "2.31"];
  yield* judgeVerdicts(cluster, flags);
  yield* judgeRepair(cluster, flags);
  yield* judgeRefresh(cluster, flags);
});
