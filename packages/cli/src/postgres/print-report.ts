import type { DatabaseObject, Report } from "@loc/postgres";
import { printable } from "../report.ts";

/** So many objects are named under one reason. */
const SHOWN = 20;

function byReason(objects: readonly DatabaseObject[]): [reason: string, objects: DatabaseObject[]][] {
  const groups = new Map<string, DatabaseObject[]>();
  for (const object of objects) {
    if (!groups.has(object.reason)) groups.set(object.reason, []);
    groups.get(object.reason)!.push(object);
  }
  return [...groups];
}

function listNames(objects: readonly DatabaseObject[], withDatabase: boolean): string[] {
  const shown = objects.slice(0, SHOWN);
  const width = Math.max(...shown.map(({ kind }) => kind.length));
  const lines = shown.map(
    ({ database, kind, name }) => `  ${kind.padEnd(width)}  ${name}${withDatabase ? ` in ${database}` : ""}`,
  );
  return objects.length > SHOWN
    ? [...lines, `  and ${objects.length - SHOWN} more, which --json lists`]
    : lines;
}

/** The report for a person, the worst first. What is safe is only counted, under reasons that show what was compared. */
export function printReport({ objects, sql }: Report, databases: readonly string[]): string {
  const having = (verdict: DatabaseObject["verdict"]): DatabaseObject[] =>
    objects.filter((object) => object.verdict === verdict);
  const named = (heading: string, group: readonly DatabaseObject[]): string[][] =>
    byReason(group).map(([reason, members]) => [
      `${heading}: ${reason}`,
      ...listNames(members, databases.length > 1),
    ]);

  const [rebuild, unknown, safe] = [having("rebuild"), having("unknown"), having("safe")];
  const counts = Object.entries({ "to rebuild": rebuild, unknown, safe }).flatMap(([label, { length }]) =>
    length ? `${length} ${label}` : [],
  );
  const place = databases.length === 1 ? databases[0] : `${databases.length} databases`;
  const hasScript = safe.length < objects.length || /^ALTER /m.test(sql);
  const paragraphs = [
    ...named("Rebuild", rebuild),
    ...named("Unknown", unknown),
    byReason(safe).map(([reason, { length }]) => `Safe (${length}): ${reason}`),
    [
      `${place}: ${counts.join(", ") || "no object to check"}.${hasScript ? " --sql prints the script to run." : ""}`,
    ],
  ];
  return paragraphs
    .filter((lines) => lines.length)
    .map((lines) => lines.map((line) => `${printable(line)}\n`).join(""))
    .join("\n");
}
