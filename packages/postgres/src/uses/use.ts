import type { Catalog } from "../catalog/catalog.ts";
import type { Oid } from "../catalog/client.ts";
import { DATABASE_CTYPE, DEFAULT_COLLATION } from "../catalog/collations.ts";

/** The parts of a locale that an upgrade can change. */
export type Facet = "order" | "case" | "classes";

/** Something depends on a part of a collation's locale. */
export interface LocaleUse {
  readonly facet: Facet;
  readonly collation: Oid;
}

/** Something depends on code that loc does not understand, which may use any locale. */
export interface OpaqueUse {
  /** As in "the function slugify". */
  readonly opaque: string;
}

export type Use = LocaleUse | OpaqueUse;

/** A value, as far as comparing it goes. */
export interface Operand {
  readonly type: Oid | undefined;
  readonly collation: Oid | undefined;
}

/** The uses of these parts of a collation. */
export function usesOf(collation: Oid | undefined, ...facets: Facet[]): Use[] {
  return facets.map((facet) => ({ facet, collation: collation ?? "0" }));
}

/** What text search and pg_trgm use to find words and lower their case, whatever the text's collation. */
export function wordUses({ server }: Catalog): Use[] {
  const collations = server.version >= 18 ? [DATABASE_CTYPE, DEFAULT_COLLATION] : [DATABASE_CTYPE];
  return collations.flatMap((collation) => usesOf(collation, "case", "classes"));
}
