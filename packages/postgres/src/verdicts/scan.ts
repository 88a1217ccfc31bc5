// Looks in live rows for the characters whose case or classes changed.
import type { CharacterVerdict } from "@loc/releases";
import { type Client, select } from "../catalog/client.ts";
import type { Column, Relation } from "../catalog/relations.ts";
import { hex, oneLineName } from "../quote.ts";
import { rowsOf, type Source } from "../subjects/subject.ts";

/** Ranges of code points. */
export type Characters = NonNullable<CharacterVerdict["characters"]>;

/** A question: do these columns hold any of these characters? */
export interface Search {
  readonly sources: readonly Source[];
  readonly characters: Characters;
}

/** What stands against clearing a search: a character that is there, or rows that were not read. */
export interface Obstacle {
  readonly isFound: boolean;
  readonly reason: string;
}

/** How far a scan is. */
export interface ScanProgress {
  /** The table that it reads next. */
  readonly table: string;
  /** How many tables it has read, and of how many. */
  readonly done: number;
  readonly total: number;
}

/** One search in one column. Objects that ask the same share it. */
interface Probe {
  readonly column: Column;
  readonly characters: Characters;
  obstacle?: Obstacle;
}

/** A query may have 1,664 results. */
const PROBES_PER_QUERY = 1000;

const escape = (codePoint: number): string => `\\U${hex(codePoint).padStart(8, "0")}`;

/** A regular expression for PostgreSQL, where ranges go by code point in a UTF-8 database. */
function patternOf(characters: Characters): string {
  return `[${characters.map(([first, last]) => `${escape(first)}-${escape(last)}`).join("")}]`;
}

/** Whether the server refused a query. Otherwise the connection failed, and no later query can work. */
function isRefusal(error: unknown): error is Error {
  return error instanceof Error && "severity" in error && error.severity !== "FATAL";
}

async function runProbes(client: Client, table: Relation, probes: readonly Probe[]): Promise<void> {
  const lists = [...new Set(probes.map(({ characters }) => characters))];
  // concat() prints any type, where a cast to text could run a user's function.
  const results = probes.map(({ column, characters }, i) => {
    const text = `pg_catalog.concat(${oneLineName(column.name)}) COLLATE pg_catalog."C"`;
    return `pg_catalog.min(pg_catalog.substring(${text}, $${lists.indexOf(characters) + 1}::text)) AS "${i}"`;
  });
  try {
    const query = `SELECT ${results.join(", ")} FROM ${rowsOf(table)}`;
    const [row] = await select<Record<number, string | null>>(client, query, lists.map(patternOf));
    for (const [i, probe] of probes.entries()) {
      const codePoint = row![i]?.codePointAt(0);
      if (codePoint === undefined) continue;
      probe.obstacle = {
        isFound: true,
        reason: `${table.name}.${probe.column.name} holds U+${hex(codePoint)}.`,
      };
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const reason = `The scan of ${table.name} failed: ${error.message}.`;
    for (const probe of probes) probe.obstacle = { isFound: false, reason };
  }
}

/** Asking first avoids an error, which would abort the caller's transaction. */
function whyHidden(table: Relation, column: Column): string | undefined {
  if (!column.isReadable) return `This role may not read ${table.name}.${column.name}.`;
  return table.hidesRows ? `Row-level security may hide rows of ${table.name} from this role.` : undefined;
}

/** Answers searches, reading each table once. A search that is clear has no obstacle. */
export async function scan(
  client: Client,
  searches: readonly Search[],
  onProgress?: (progress: ScanProgress) => void,
): Promise<Obstacle[][]> {
  const byTable = new Map<Relation, Probe[]>();
  const probeFor = (table: Relation, column: Column, characters: Characters): Probe => {
    const hidden = whyHidden(table, column);
    if (hidden) return { column, characters, obstacle: { isFound: false, reason: hidden } };
    if (!byTable.has(table)) byTable.set(table, []);
    const probes = byTable.get(table)!;
    const known = probes.find((probe) => probe.column === column && probe.characters === characters);
    if (!known) probes.push({ column, characters });
    return known ?? probes.at(-1)!;
  };
  const asked = searches.map(({ sources, characters }) =>
    sources
      .filter(({ relation }) => relation.isPopulated && characters.length)
      .flatMap(({ relation, columns }) => columns.map((column) => probeFor(relation, column, characters))),
  );

  for (const [done, [table, probes]] of [...byTable].entries()) {
    onProgress?.({ table: table.name, done, total: byTable.size });
    for (let i = 0; i < probes.length; i += PROBES_PER_QUERY)
      await runProbes(client, table, probes.slice(i, i + PROBES_PER_QUERY));
  }
  return asked.map((probes) => probes.flatMap(({ obstacle }) => obstacle ?? []));
}
