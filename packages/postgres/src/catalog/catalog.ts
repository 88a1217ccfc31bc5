import { type Client, FIRST_USER_OID, type Oid, qualified, select } from "./client.ts";
import { type Collation, readCollations } from "./collations.ts";
import { readRelations, type Relation } from "./relations.ts";
import { readServer, type Server } from "./server.ts";

/** Something that PostgreSQL, an extension or a user defined. */
export interface Definition {
  readonly oid: Oid;
  readonly name: string;
  /** `"core"`, an extension's name, or `null` for a user's own. */
  readonly origin: string | null;
}

/** A data type. */
export interface Type extends Definition {
  readonly sql: string;
  /** As in `pg_type`: `b` base, `c` composite, `d` domain, `e` enum, `p` pseudo, `r` range, `m` multirange. */
  readonly kind: string;
  readonly isCollatable: boolean;
  /** An array's element, a domain's base, a range's subtype, or a multirange's range. */
  readonly inner: Oid | null;
  /** The relation that has a composite's members. */
  readonly relation: Oid;
  readonly range: { readonly operatorClass: Oid; readonly collation: Oid } | null;
  /** The node trees of a domain's own checks. */
  readonly checks: readonly string[] | null;
  /** Whether a user gave it a default operator class, which then compares it inside arrays and composites. */
  readonly hasUsersOrder: boolean;
}

/** How an index method compares a type. */
export interface OperatorClass extends Definition {
  readonly method: string;
  readonly type: Oid;
}

/** An operator, and the function behind it. */
export interface Operator {
  readonly oid: Oid;
  readonly function: Oid;
  readonly sql: string;
}

/** All that the objects of a database are built from. An id that is missing here counts as not understood. */
export interface Catalog {
  readonly server: Server;
  readonly collations: ReadonlyMap<Oid, Collation>;
  readonly relations: ReadonlyMap<Oid, Relation>;
  readonly types: ReadonlyMap<Oid, Type>;
  readonly functions: ReadonlyMap<Oid, Definition>;
  readonly operators: ReadonlyMap<Oid, Operator>;
  readonly operatorClasses: ReadonlyMap<Oid, OperatorClass>;
}

const originOf = (table: string, row: string): string => `
  CASE WHEN ${row}.oid < ${FIRST_USER_OID} THEN 'core' ELSE (
    SELECT extname::text FROM pg_depend JOIN pg_extension e ON e.oid = refobjid
    WHERE classid = '${table}'::regclass AND objid = ${row}.oid AND deptype = 'e' LIMIT 1) END`;

const types = ({ version }: Server): string => `
  SELECT t.oid, typname AS name, ${originOf("pg_type", "t")} AS origin, ${qualified("typnamespace", "typname")} AS sql,
    typtype AS kind, typcollation <> 0 AS "isCollatable", typrelid AS relation,
    CASE WHEN typtype = 'd' THEN typbasetype WHEN typtype = 'r' THEN rngsubtype
      ${version >= 14 ? "WHEN typtype = 'm' THEN (SELECT rngtypid FROM pg_range WHERE rngmultitypid = t.oid)" : ""}
      WHEN typinput = 'pg_catalog.array_in'::regproc THEN typelem END AS inner,
    CASE WHEN typtype = 'r' THEN
      pg_catalog.json_build_object('operatorClass', rngsubopc, 'collation', rngcollation) END AS range,
    CASE WHEN typtype = 'd' THEN
      ARRAY(SELECT conbin::text FROM pg_constraint WHERE contypid = t.oid AND contype = 'c') END AS checks,
    t.oid IN (SELECT opcintype FROM pg_opclass o WHERE opcdefault AND ${originOf("pg_opclass", "o")} IS NULL)
      AS "hasUsersOrder"
  FROM pg_type t LEFT JOIN pg_range ON rngtypid = t.oid`;

// CREATE TYPE … AS RANGE makes constructors that bear the type's name, but whose code is PostgreSQL's.
const FUNCTIONS = `
  SELECT oid, CASE WHEN makes_range THEN 'range_constructor' ELSE proname END AS name,
    CASE WHEN makes_range THEN 'core' ELSE ${originOf("pg_proc", "p")} END AS origin
  FROM (SELECT oid, proname, prolang = (SELECT oid FROM pg_language WHERE lanname = 'internal')
    AND prosrc ~ '^(multi)?range_constructor[0-9]$' AS makes_range FROM pg_proc) AS p`;

const OPERATORS = `
  SELECT oid, oprcode::oid AS function, 'OPERATOR(' || oprnamespace::regnamespace::text || '.' || oprname || ')' AS sql
  FROM pg_operator`;

const OPERATOR_CLASSES = `
  SELECT o.oid, opcname AS name, ${originOf("pg_opclass", "o")} AS origin, amname AS method, opcintype AS type
  FROM pg_opclass o JOIN pg_am m ON m.oid = opcmethod`;

const byOid = <Row extends { oid: Oid }>(rows: readonly Row[]): Map<Oid, Row> =>
  new Map(rows.map((row) => [row.oid, row]));

/** Reads the catalog, which every role may. */
export async function readCatalog(client: Client): Promise<Catalog> {
  const server = await readServer(client);
  return {
    server,
    relations: byOid(await readRelations(client)),
    collations: byOid(await readCollations(client, server)),
    types: byOid(await select<Type>(client, types(server))),
    functions: byOid(await select<Definition>(client, FUNCTIONS)),
    operators: byOid(await select<Operator>(client, OPERATORS)),
    operatorClasses: byOid(await select<OperatorClass>(client, OPERATOR_CLASSES)),
  };
}
