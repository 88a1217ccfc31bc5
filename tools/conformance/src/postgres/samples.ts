// Objects of every kind, for a database in sv_SE that goes from glibc 2.31 to 2.36. Each sample has a schema of its
// own, with a copy `t` of the table `people`, and the object in question is named `it`.

/** An object, and how to show whether it is damaged. */
export interface Sample {
  readonly sql: string;
  /** A condition on `t` that an index answers, for the methods that amcheck does not know. */
  readonly probe?: string;
  /** What a person does to its rows, before the script can succeed. */
  readonly mend?: string;
}

type Samples = Readonly<Record<string, Sample | string>>;

/** `odd` has the letters Ⱟ and ⱟ. `english` is in en_US, whose order did not change, and has none of them. */
export const PEOPLE = `people (id int, name text, english text COLLATE "en_US.utf8", odd text COLLATE "en_US.utf8")`;

const table = (columns: string, values: string, tail = ""): string =>
  `CREATE TABLE u (${columns}) ${tail}; INSERT INTO u SELECT ${values} FROM t;`;

const indexOn = (type: string, value: string, method = "btree"): string =>
  `${table(`v ${type}`, value)} CREATE INDEX it ON u USING ${method} (v)`;

const partitioned = (type: string, key: string, bound: string, value: string): string => `
  CREATE TABLE it (v ${type}) PARTITION BY ${key};
  CREATE TABLE one PARTITION OF it FOR VALUES ${bound}; CREATE TABLE other PARTITION OF it DEFAULT;
  INSERT INTO it SELECT ${value} FROM t`;

const REROUTE = "WITH moved AS (DELETE FROM it RETURNING v) INSERT INTO it SELECT v FROM moved";
const SWEDISH = 'COLLATE "sv_SE.utf8"';

/** What the upgrade damages, and loc must tell to rebuild, with `--scan` too. */
export const DAMAGED: Samples = {
  plain: "CREATE INDEX it ON t (name)",
  second_key: "CREATE INDEX it ON t ((id % 2), name DESC)",
  declared_collation: `CREATE INDEX it ON t (english ${SWEDISH})`,
  expression: "CREATE INDEX it ON t (lower(name))",
  primary_key: "ALTER TABLE t ADD CONSTRAINT it PRIMARY KEY (name, id)",
  exclusion: "ALTER TABLE t ADD CONSTRAINT it EXCLUDE (name WITH =, id WITH =)",
  varying_text: indexOn("varchar(40)", "name"),
  padded: indexOn("char(20)", "name"),
  newlines: indexOn("text", "E'a\\n' || name"),
  // Only the index's inner pages still have a W.
  deleted_rows: `CREATE TABLE u (v text);
    INSERT INTO u SELECT p || n || repeat('x', 60) FROM unnest('{Vaa,Wahl,Vik}'::text[]) p, generate_series(1, 1500) n;
    INSERT INTO u SELECT 'Vik' || n FROM generate_series(1, 9) n;
    CREATE INDEX it ON u (v); DELETE FROM u WHERE v LIKE 'W%'; VACUUM u`,
  predicate: "CREATE INDEX it ON t (id) WHERE name < 'W'",
  row_predicate: "CREATE INDEX it ON t (id) WHERE (name, id) < ('W', 0)",
  any_predicate: "CREATE INDEX it ON t (id) WHERE name < ANY ('{A,W}')",
  greater: `CREATE INDEX it ON t ((greatest(name, 'W') COLLATE "C"))`,
  domain: `CREATE DOMAIN d AS text ${SWEDISH}; ${indexOn("d", "name")}`,
  text_array: indexOn("text[]", "ARRAY[name]"),
  composite: `CREATE TYPE c AS (n int, s text ${SWEDISH}); ${indexOn("c", "ROW(1, name)::c")}`,
  nested: `CREATE TYPE c AS (s text[]); CREATE DOMAIN d AS c; ${indexOn("d[]", "ARRAY[ROW(ARRAY[name])::d]")}`,
  range: `CREATE TYPE r AS RANGE (subtype = text); ${indexOn("r", "r(name, NULL)")}`,
  jsonb: indexOn("jsonb", "jsonb_build_object('name', name)"),
  citext_order: indexOn("citext", "name"),
  gin_array: { sql: "CREATE INDEX it ON t USING gin ((ARRAY[name]))", probe: "ARRAY[name] && ARRAY[$1]" },
  btree_gin: { sql: "CREATE INDEX it ON t USING gin (name)", probe: "name = $1" },
  btree_gist: { sql: "CREATE INDEX it ON t USING gist (name)", probe: "name = $1" },
  brin: {
    sql: "CREATE TABLE u AS SELECT * FROM t ORDER BY name; DROP TABLE t; ALTER TABLE u RENAME TO t; CREATE INDEX it ON t USING brin (name) WITH (pages_per_range = 1)",
    probe: "name = $1",
  },
  lower: "CREATE INDEX it ON t (lower(odd))",
  hashed_lower: { sql: "CREATE INDEX it ON t USING hash (lower(odd))", probe: "lower(odd) = lower($2)" },
  constant: "CREATE INDEX it ON t (lower(english || 'Ⱟ'))",
  made_character: "CREATE INDEX it ON t (lower(english || chr(11311 + id * 0)))",
  json_escape: `${table("v json", `'{"a": "\\u2c2f"}'`)} CREATE INDEX it ON u (lower(v ->> 'a') text_pattern_ops)`,
  cast_escape: `${table("v text", `'{"a": "\\u2c2f"}'`)} CREATE INDEX it ON u (lower(v::jsonb ->> 'a') text_pattern_ops)`,
  ilike: "CREATE INDEX it ON t (id) WHERE odd ILIKE '%' || lower(odd COLLATE \"C\") AND odd ILIKE 'ⱟ%'",
  regex_class: "CREATE INDEX it ON t (id) WHERE odd ~ '^\\w'",
  // pg_trgm goes by the database's LC_CTYPE, whatever the collation.
  trigrams: {
    sql: 'CREATE INDEX it ON t USING gin (odd COLLATE "C" gin_trgm_ops)',
    probe: 'odd COLLATE "C" LIKE $2',
  },
  text_search: {
    sql: `CREATE INDEX it ON t USING gin (to_tsvector('simple', odd COLLATE "C"))`,
    probe: `to_tsvector('simple', odd COLLATE "C") @@ plainto_tsquery('simple', $2)`,
  },
  citext_duplicates: {
    sql: `CREATE TABLE u (v citext COLLATE "C" CONSTRAINT it UNIQUE); INSERT INTO u VALUES ('Ⱟ'), ('ⱟ')`,
    mend: `DELETE FROM u WHERE v::text = 'Ⱟ'`,
  },
  range_partition: {
    sql: partitioned("text", "RANGE (v)", "FROM (MINVALUE) TO ('W')", "name"),
    mend: REROUTE,
  },
  collated_partition: {
    sql: partitioned('text COLLATE "C"', `RANGE (v ${SWEDISH})`, "FROM (MINVALUE) TO ('W')", "name"),
    mend: REROUTE,
  },
  list_partition: { sql: partitioned("text", "LIST (lower(v))", "IN ('ⱟ')", "left(odd, 1)"), mend: REROUTE },
  checked: {
    sql: "DELETE FROM t WHERE name < 'W'; ALTER TABLE t ADD CONSTRAINT it CHECK (name >= 'W')",
    mend: "DELETE FROM t WHERE name < 'W'",
  },
  checked_case: {
    sql: "DELETE FROM t WHERE odd <> lower(odd); ALTER TABLE t ADD CONSTRAINT it CHECK (odd = lower(odd))",
    mend: "UPDATE t SET odd = lower(odd)",
  },
  checked_domain: {
    sql: `CREATE DOMAIN d AS text CONSTRAINT it CHECK (VALUE >= 'W'); ${table("v d", "greatest(name, 'W')")}`,
    mend: "DELETE FROM u WHERE v < 'W'",
  },
  checked_domain_array: {
    sql: `CREATE DOMAIN d AS text CONSTRAINT it CHECK (VALUE = lower(VALUE)); ${table("v d[]", "ARRAY[lower(odd)]")}`,
    mend: "DELETE FROM u WHERE v::text <> lower(v::text)",
  },
  cast_to_domain: {
    sql: `CREATE DOMAIN d AS text CHECK (VALUE = lower(VALUE)); DELETE FROM t WHERE odd <> lower(odd);
      ALTER TABLE t ADD CONSTRAINT it CHECK (odd::d IS NOT NULL)`,
    mend: "UPDATE t SET odd = lower(odd)",
  },
  range_column: {
    sql: "CREATE TYPE r AS RANGE (subtype = text); CREATE TABLE u (it r); INSERT INTO u VALUES ('[Wahl,Vik]')",
    mend: "UPDATE u SET it = '[Vik,Wahl]'",
  },
  generated_order: "ALTER TABLE t ADD it bool GENERATED ALWAYS AS (name < 'W') STORED",
  generated_words: "ALTER TABLE t ADD it tsvector GENERATED ALWAYS AS (to_tsvector('simple', odd)) STORED",
  view_limit: "CREATE MATERIALIZED VIEW it AS SELECT name FROM t ORDER BY name LIMIT 700",
  view_window: "CREATE MATERIALIZED VIEW it AS SELECT name, rank() OVER (ORDER BY name) FROM t",
  view_aggregate:
    "CREATE MATERIALIZED VIEW it AS SELECT max(name) FROM t WHERE name ~ '^[VW]' GROUP BY id / 2",
  view_distinct: "CREATE MATERIALIZED VIEW it AS SELECT string_agg(DISTINCT name, ' ') FROM t",
  view_of_view: "CREATE VIEW v AS SELECT id FROM t WHERE name < 'W'; CREATE MATERIALIZED VIEW it AS TABLE v",
  view_of_stored: `CREATE MATERIALIZED VIEW z AS SELECT id FROM t WHERE name < 'W';
    CREATE MATERIALIZED VIEW it AS SELECT count(*) FROM z`,
  view_of_generated: `ALTER TABLE t ADD g text GENERATED ALWAYS AS (lower(odd)) STORED;
    CREATE MATERIALIZED VIEW it AS SELECT g FROM t`,
  odd_names: `ALTER TABLE t RENAME name TO U&"a\\000A:b \\005C! c"; ALTER TABLE t RENAME TO "t""; DROP TABLE people; --";
    CREATE UNIQUE INDEX U&"x\\000ADROP TABLE public.people;\\000D'\\001B[2J it" ON "t""; DROP TABLE people; --" (U&"a\\000A:b \\005C! c", id)`,
  odd_alias: `CREATE MATERIALIZED VIEW it AS SELECT id AS ":opno", 1 AS "} {(", 2 AS "<>" FROM t AS ":relid" WHERE name < 'W'`,
};

/** What the upgrade damages through code that loc cannot see into. */
export const HIDDEN: Samples = {
  users_function: `CREATE FUNCTION lower(int) RETURNS bool IMMUTABLE LANGUAGE sql AS
      $$ SELECT CASE WHEN $1 % 2 = 0 THEN 'Vik' ELSE 'Ahl' END < 'W' $$;
    CREATE INDEX it ON t (lower(id))`,
  users_operator: `CREATE FUNCTION early(text, text) RETURNS bool IMMUTABLE LANGUAGE sql AS $$ SELECT $1 ${SWEDISH} < $2 $$;
    CREATE OPERATOR <<< (function = early, leftarg = text, rightarg = text);
    CREATE INDEX it ON t (id) WHERE english <<< 'W'`,
  users_class: `CREATE FUNCTION cmp(text, text) RETURNS int IMMUTABLE LANGUAGE sql AS $$ SELECT bttextcmp($1 ${SWEDISH}, $2) $$;
    CREATE OPERATOR CLASS text_pattern_ops FOR TYPE text USING btree AS OPERATOR 1 <, OPERATOR 3 =, FUNCTION 1 cmp(text, text);
    CREATE INDEX it ON t (name COLLATE "C" users_class.text_pattern_ops)`,
};

/** What stays sound, and loc must call safe. */
export const SOUND: Samples = {
  integers: "ALTER TABLE t ADD CONSTRAINT it PRIMARY KEY (id)",
  arithmetic:
    "CREATE INDEX it ON t ((id * 2 + length(name))) WHERE name IS NOT NULL AND name IN ('Vik', 'Wahl')",
  choices: `CREATE INDEX it ON t ((CASE coalesce(name, '') WHEN 'Vik' THEN 1 ELSE greatest(id, 2) END))
    WHERE ROW(name, id) IS NOT NULL AND name = (ARRAY[nullif(name, '')])[1]`,
  hashed: { sql: "CREATE INDEX it ON t USING hash (name)", probe: "name = $1" },
  pattern: "CREATE INDEX it ON t (name text_pattern_ops)",
  radix: { sql: "CREATE INDEX it ON t USING spgist (name)", probe: "name = $1" },
  bloom: { sql: "CREATE INDEX it ON t USING bloom (name)", probe: "name = $1" },
  included: "CREATE INDEX it ON t (id) INCLUDE (name)",
  collate_c: 'CREATE INDEX it ON t (name COLLATE "C")',
  lower_in_c: 'CREATE INDEX it ON t (lower(odd COLLATE "C"))',
  unchanged_locale: "CREATE UNIQUE INDEX it ON t (english, odd, id)",
  unchanged_icu: 'CREATE INDEX it ON t (name COLLATE "sv-x-icu")',
  enumerated: `CREATE TYPE e AS ENUM ('Wahl', 'Vik'); ${indexOn("e[]", "ARRAY['Vik'::e]")}`,
  integer_range: indexOn("int4range", "int4range(id, NULL)", "gist"),
  jsonb_gin: {
    sql: "CREATE INDEX it ON t USING gin ((('\"' || name || '\"')::jsonb))",
    probe: "('\"' || name || '\"')::jsonb ? $1",
  },
  stored_words: indexOn("tsvector", "array_to_tsvector(ARRAY[name])", "gin"),
  like_prefix: "CREATE INDEX it ON t (id) WHERE name LIKE 'W%'",
  list_of_text: partitioned("text", "LIST (v)", "IN ('Wahl', 'Vik')", "name"),
  range_of_dates: partitioned(
    "date",
    "RANGE (v)",
    "FROM (MINVALUE) TO ('2021-01-01')",
    "date '2020-01-01' + id",
  ),
  checked_length:
    "ALTER TABLE t ADD CONSTRAINT it CHECK (name <> '' AND char_length(btrim(name)) < 99 AND id > 0)",
  checked_pattern: "ALTER TABLE t ADD CONSTRAINT it CHECK (odd !~ '^[0-9]+\\.$')",
  generated_text: "ALTER TABLE t ADD it text GENERATED ALWAYS AS (name || ' ' || id::text) STORED",
  view_of_counts: `ALTER TABLE t ADD g text GENERATED ALWAYS AS (lower(english)) STORED;
    CREATE MATERIALIZED VIEW it AS WITH w AS (SELECT name, count(DISTINCT english), sum(id) FROM t GROUP BY name)
    SELECT * FROM w JOIN (SELECT name FROM t UNION SELECT 'x') AS n USING (name) WHERE EXISTS (SELECT FROM t) ORDER BY 2`,
};

/** What stays sound because of the rows that it has, so that only `--scan` may call it safe. */
export const CLEARED: Samples = {
  lower_email: "CREATE UNIQUE INDEX it ON t (lower(english), id)",
  clean_trigrams: { sql: "CREATE INDEX it ON t USING gist (name gist_trgm_ops)", probe: "name LIKE $1" },
  clean_words: "ALTER TABLE t ADD it tsvector GENERATED ALWAYS AS (to_tsvector('swedish', name)) STORED",
  clean_jsonb: `${table("v jsonb", "jsonb_build_object('a', name)")} CREATE INDEX it ON u (lower(v ->> 'a') text_pattern_ops)`,
  clean_domain: `CREATE DOMAIN d AS text CONSTRAINT it CHECK (VALUE ~* '^[[:alpha:]]'); ${table("v d", "name")}`,
};

/** What happens to stay sound, though no scan of live rows could prove it. */
export const UNPROVED: Samples = {
  harmless_values: indexOn("text", "id::text"),
  clean_citext: indexOn('citext COLLATE "en_US.utf8"', "english"),
  citext_reference: `CREATE TABLE p (v citext PRIMARY KEY); CREATE TABLE c (v citext CONSTRAINT it REFERENCES p)`,
};
