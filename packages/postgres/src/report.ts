/** One thing in a database, and what the upgrade does to it. */
export interface DatabaseObject {
  readonly database: string;
  readonly kind:
    | "index"
    | "unique index"
    | "unique constraint"
    | "exclusion constraint"
    | "check constraint"
    | "foreign key"
    | "partition key"
    | "generated column"
    | "column"
    | "materialized view";
  /** As SQL spells it, with its schema. A check constraint's or a column's name includes its table's. */
  readonly name: string;
  /** The locale that decided the verdict, or `null` if none did. */
  readonly locale: string | null;
  /** `"safe"` only where that is proved. */
  readonly verdict: "safe" | "rebuild" | "unknown";
  readonly reason: string;
}

/** What an upgrade does to a database. */
export interface Report {
  /** The worst first. */
  readonly objects: DatabaseObject[];
  /** A script for psql that repairs them. */
  readonly sql: string;
}
