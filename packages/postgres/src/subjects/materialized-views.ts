import type { Catalog } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import type { Relation } from "../catalog/relations.ts";
import { oneLineName } from "../quote.ts";
import { analyze, parseTrees } from "../uses/expressions.ts";
import type { Use } from "../uses/use.ts";
import { columnsRead, type Subject } from "./subject.ts";

/** In a node tree, what an entry that is no relation has for one. */
const NO_RELATION: Oid = "0";

/** The materialized views, each after those that it reads, which is the order to refresh them in. */
export function readMaterializedViews(catalog: Catalog): Subject[] {
  const subjects: Subject[] = [];
  const known = new Map<Oid, readonly Use[]>();

  /** What a query gets from a relation. Column numbers of all its relations are mixed, which errs on the safe side. */
  function inherited(oid: Oid, columns: ReadonlySet<number>): Use[] {
    const relation = catalog.relations.get(oid);
    if (!relation) return oid === NO_RELATION ? [] : [{ opaque: "a relation of the system" }];
    const generated = columnsRead(relation, { columns }).map((column) => column.generated?.tree);
    return [...usesOfRelation(relation), ...analyze(catalog, parseTrees(...generated)).uses];
  }

  function usesOfRelation(relation: Relation): readonly Use[] {
    if (known.has(relation.oid)) return known.get(relation.oid)!;
    // Before PostgreSQL 16, a view's query lists the view itself.
    known.set(relation.oid, []);
    const { uses, relations, columns } = analyze(catalog, parseTrees(...relation.trees));
    const all = [...new Set([...uses, ...[...relations].flatMap((oid) => inherited(oid, columns))])];
    known.set(relation.oid, all);
    if (relation.kind === "m") {
      const refresh = `REFRESH MATERIALIZED VIEW ${oneLineName(relation.name)}`;
      // It has no `inputs`: the rows that it was computed from may be gone.
      const stored = relation.isPopulated ? all : [];
      subjects.push({
        kind: "materialized view",
        name: relation.name,
        uses: stored,
        repair: () => ({ refresh }),
      });
    }
    return all;
  }

  for (const relation of catalog.relations.values()) if (relation.kind === "m") usesOfRelation(relation);
  return subjects;
}
