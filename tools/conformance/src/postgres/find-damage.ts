// The judges of a schema. None of them knows anything of loc.
import type { Cluster } from "./cluster.ts";

/** Functions for the database under test, which has amcheck. */
export const JUDGES = `
  CREATE FUNCTION fails_amcheck(schema regnamespace) RETURNS bool LANGUAGE plpgsql AS $$ BEGIN
    PERFORM bt_index_parent_check(c.oid, true, true) FROM pg_class c JOIN pg_am m ON m.oid = relam
      WHERE relnamespace = schema AND relkind = 'i' AND amname = 'btree';
    RETURN false;
  EXCEPTION WHEN index_corrupted OR data_corrupted THEN RETURN true;
  END $$;

  CREATE FUNCTION found(condition text, by_index bool) RETURNS bigint LANGUAGE plpgsql AS $$
  DECLARE person record; total bigint := 0; matches bigint; BEGIN
    PERFORM set_config('enable_seqscan', (NOT by_index)::text, true), set_config('enable_indexscan', by_index::text, true),
      set_config('enable_bitmapscan', by_index::text, true);
    FOR person IN SELECT * FROM people WHERE id <= 40 LOOP
      EXECUTE 'SELECT count(*) FROM t WHERE ' || condition INTO matches USING person.name, person.odd;
      total := total + matches;
    END LOOP;
    RETURN total;
  END $$;

  CREATE FUNCTION contents(schema regnamespace) RETURNS SETOF text LANGUAGE plpgsql AS $$ DECLARE name regclass; BEGIN
    FOR name IN SELECT oid FROM pg_class WHERE relnamespace = schema AND relkind IN ('r', 'm') ORDER BY relname LOOP
      RETURN QUERY EXECUTE format('SELECT md5(string_agg(r::text, '''' ORDER BY r::text COLLATE "C")) FROM %s r', name);
    END LOOP;
  END $$;`;

/** Tells which judge finds a schema damaged: amcheck, a query through an index, or a restore into `spare`. */
export function findDamage(
  cluster: Cluster,
  [database, spare]: readonly [string, string],
  schema: string,
  probe?: string,
): string | undefined {
  const misses = probe ? `found($p$${probe}$p$, true) <> found($p$${probe}$p$, false)` : "false";
  const [failsAmcheck, missesRows, ...contents] = cluster
    .sql(
      `SET search_path = ${schema}, public; SELECT fails_amcheck('${schema}'); SELECT ${misses}; SELECT contents('${schema}')`,
      database,
    )
    .split("\n");
  if (failsAmcheck === "t") return "amcheck";
  if (missesRows === "t") return "a query";

  const dump = cluster.run("pg_dump", ["--schema", schema, database]);
  if (dump.status !== 0) throw new Error(`pg_dump failed: ${dump.stderr}`);
  const script = `BEGIN;\n${dump.stdout}\n\\o\nSELECT public.contents('${schema}'); ROLLBACK`;
  const restore = cluster.run("psql", ["-XAtq", "-vON_ERROR_STOP=1", "--output=/dev/null", spare], script);
  if (restore.status !== 0) return "a restore that fails";
  return restore.stdout.trimEnd() === contents.join("\n") ? undefined : "a restore that differs";
}
