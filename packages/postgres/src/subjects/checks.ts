import type { Catalog } from "../catalog/catalog.ts";
import { type Client, FIRST_USER_OID, type Oid, select } from "../catalog/client.ts";
import { type Column, holdsRows, type Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { typesWithin } from "../uses/comparisons.ts";
import { analyze, parseTrees } from "../uses/expressions.ts";
import { readAgain } from "./columns.ts";
import { columnsRead, inputsOf, rowsOf, selectAs, type Source, type Subject } from "./subject.ts";

interface Check {
  readonly name: string;
  /** It belongs to a table or to a domain. The other is 0. */
  readonly table: Oid;
  readonly domain: Oid;
  readonly tree: string;
  readonly sql: string;
}

const QUERY = `
  SELECT quote_ident(conname) AS name, conrelid AS table, contypid AS domain, conbin::text AS tree,
    pg_get_expr(conbin, conrelid) AS sql
  FROM pg_constraint WHERE contype = 'c' AND oid >= ${FIRST_USER_OID}`;

const TASK =
  "Change the rows that fail it, or change the constraint. A dump with such rows does not restore.";

function tableCheck(catalog: Catalog, check: Check, table: Relation): Subject {
  const name = `${table.name}.${check.name}`;
  const own = parseTrees(check.tree);
  // A virtual column stands for its expression.
  const virtual = columnsRead(table, analyze(catalog, own)).flatMap(({ generated }) =>
    generated && !generated.isStored ? generated : [],
  );
  const analysis = analyze(catalog, [...own, ...parseTrees(...virtual.map(({ tree }) => tree))]);
  return {
    kind: "check constraint",
    name,
    uses: analysis.uses,
    inputs: inputsOf(table, analysis, [check, ...virtual].map(({ sql }) => sql).join()),
    repair: () => ({
      queries: [`${selectAs("fails", name)}, * FROM ${rowsOf(table)}\n  WHERE (${check.sql}) IS FALSE`],
      task: TASK,
    }),
  };
}

/** For each domain, the columns that hold its values, in arrays and composites too. */
function sourcesByDomain(catalog: Catalog): Map<Oid, Source[]> {
  const sources = new Map<Oid, Source[]>();
  for (const relation of [...catalog.relations.values()].filter(holdsRows)) {
    for (const column of relation.columns) {
      for (const { oid } of new Set(typesWithin(catalog, column.type).filter(({ kind }) => kind === "d"))) {
        if (!sources.has(oid)) sources.set(oid, []);
        sources.get(oid)!.push({ relation, columns: [column] });
      }
    }
  }
  return sources;
}

function domainCheck(catalog: Catalog, check: Check, domain: string, sources: readonly Source[]): Subject {
  const name = `${domain}.${check.name}`;
  const { uses, decodes } = analyze(catalog, parseTrees(check.tree));
  const findFailures = (relation: Relation, column: Column): string => {
    if (column.type !== check.domain) return readAgain(catalog, relation, column);
    const values = `(SELECT ${oneLineName(column.name)} AS value FROM ${rowsOf(relation)}) AS held`;
    const start = selectAs("fails", `${name} in ${relation.name}.${column.name}`);
    return `${start}, value FROM ${values}\n  WHERE (${check.sql}) IS FALSE`;
  };
  return {
    kind: "check constraint",
    name,
    uses,
    inputs: decodes ? undefined : { sources, definition: check.sql },
    repair: () => ({
      queries: sources.map(({ relation, columns }) => findFailures(relation, columns[0]!)),
      task: TASK,
    }),
  };
}

/** The check constraints of tables and of domains. */
export async function readChecks(client: Client, catalog: Catalog): Promise<Subject[]> {
  let sources: Map<Oid, Source[]> | undefined;
  return (await select<Check>(client, QUERY)).flatMap((check) => {
    const [table, domain] = [catalog.relations.get(check.table), catalog.types.get(check.domain)];
    if (!domain) return table && holdsRows(table) ? tableCheck(catalog, check, table) : [];
    sources ??= sourcesByDomain(catalog);
    return domainCheck(catalog, check, domain.sql, sources.get(domain.oid) ?? []);
  });
}
