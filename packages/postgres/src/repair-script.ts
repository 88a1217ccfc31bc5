import { DATABASE_CTYPE, DEFAULT_COLLATION } from "./catalog/collations.ts";
import type { Server } from "./catalog/server.ts";
import { comment, oneLineName } from "./quote.ts";
import type { Repair } from "./subjects/subject.ts";
import type { Judgement } from "./verdicts/judge.ts";
import type { Upgrade } from "./verdicts/upgrade.ts";

/** Until the indexes are rebuilt, neither they nor constraints may answer a query. No policy may hide a row. */
const DISTRUST = [
  "enable_indexscan",
  "enable_indexonlyscan",
  "enable_bitmapscan",
  "enable_partition_pruning",
  "constraint_exclusion",
  "row_security",
];

/** A title and its lines, or nothing if there are no lines. */
function section(title: string, lines: readonly string[]): string[] {
  return lines.length ? [[comment(title), ...lines].join("\n")] : [];
}

const ended = (statements: readonly string[]): string[] => statements.map((statement) => `${statement};`);

function repairSections(repairs: readonly Repair[]): string[] {
  const all = (step: Exclude<keyof Repair, "task">): string[] =>
    ended([...new Set(repairs.flatMap((repair) => repair[step] ?? []))]);
  const steps = [
    ...section("Duplicates, and rows that are misplaced or invalid.", all("queries")),
    ...section(
      "Indexes. Should one fail, drop the invalid index that it leaves, named …_ccnew.",
      all("reindex"),
    ),
    ...section("Generated columns. Update triggers fire for the rows that change.", all("update")),
  ];
  const views = section("Materialized views. Each blocks its readers meanwhile.", all("refresh"));
  if (!steps.length) return views;
  const set = ended(DISTRUST.map((setting) => `SET ${setting} = off`));
  const reset = ended(DISTRUST.map((setting) => `RESET ${setting}`));
  return [...section("Read every row from its table.", set), ...steps, reset.join("\n"), ...views];
}

/** What must be settled by a person before the versions are refreshed. */
function tasksOf(flagged: readonly Judgement[], repairs: readonly Repair[], upgrade: Upgrade): string[] {
  const tasks = flagged.flatMap(({ subject: { kind, name }, verdict, reason }, i) => {
    const notes = [verdict === "unknown" && reason, repairs[i]!.task].filter(Boolean);
    return notes.length ? `${kind} ${oneLineName(name)}: ${notes.join(" ")}` : [];
  });
  return upgrade.missesServer() ? ["The server runs another system than --to names.", ...tasks] : tasks;
}

function versionStatements(server: Server, upgrade: Upgrade): string[] {
  return upgrade
    .staleCollations()
    .filter(({ oid }) => oid !== DATABASE_CTYPE)
    .map(({ oid, name }) =>
      oid === DEFAULT_COLLATION
        ? `ALTER DATABASE ${oneLineName(server.quotedDatabase)} REFRESH COLLATION VERSION;`
        : `ALTER COLLATION ${oneLineName(name)} REFRESH VERSION;`,
    );
}

/** The settings under which the script reads as it was written. */
function preamble({ searchPath }: Server): string[] {
  const needsPath = searchPath.some((schema) => schema !== "pg_catalog");
  return ended([
    "SET client_encoding = 'UTF8'",
    ...(needsPath ? [`SET search_path = ${searchPath.map(oneLineName).join(", ")}`] : []),
  ]);
}

/** A script for psql that mends all that is not safe, and then records the new versions. */
export function repairScript(judgements: readonly Judgement[], server: Server, upgrade: Upgrade): string {
  const flagged = judgements.filter(({ verdict }) => verdict !== "safe");
  const repairs = flagged.map(({ subject }) => subject.repair());
  const tasks = tasksOf(flagged, repairs, upgrade);
  const versions = versionStatements(server, upgrade);
  const database = oneLineName(server.quotedDatabase);
  if (!flagged.length && !versions.length) return `${comment(`Database ${database} needs no repair.`)}\n`;

  // The warning of a mismatch is all that is left to show damage, so no failure may lead on to silencing it.
  const guard = !tasks.length && flagged.length ? ["\\set ON_ERROR_STOP on"] : [];
  const title = `Repairs database ${database}. Run it with psql after the upgrade, as the owner, outside a transaction.`;
  const sections = [
    ...section(title, [...guard, ...preamble(server)]),
    ...repairSections(repairs),
    ...section(
      "These need a person:",
      tasks.map((task) => comment(`  ${task}`)),
    ),
    ...(tasks.length
      ? section("When those are settled, end the warnings:", versions.map(comment))
      : section("End the warnings of a version mismatch.", versions)),
  ];
  return `${sections.join("\n\n")}\n`;
}
