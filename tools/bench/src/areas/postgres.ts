import { spawnSync } from "node:child_process";
import { Cluster } from "../../../conformance/src/postgres/cluster.ts";
import type { Area, Timer } from "../area.ts";
import { CLI } from "../timers.ts";

const TABLES = 1000;

/** Ten for each table, of the kinds that applications have. */
const INDEXES = [
  "(id)",
  "(name)",
  "(name, id)",
  "(lower(email))",
  "(email text_pattern_ops)",
  "(id) WHERE name < 'W'",
  "(created) INCLUDE (name)",
  "((data ->> 'kind'))",
  "USING gin (data)",
  "USING gin (to_tsvector('simple', name))",
];

function tableSql(name: string): string {
  const indexes = INDEXES.map((index) => `CREATE INDEX ON ${name} ${index};`);
  return `CREATE TABLE ${name} (id int, name text, email text, created date, data jsonb); ${indexes.join("")}`;
}

function timed(run: () => { status: number | null; stderr: string }, status: number): Timer {
  return () => {
    const start = performance.now();
    const outcome = run();
    if (outcome.status !== status) throw new Error(`The status was ${outcome.status}: ${outcome.stderr}`);
    return (performance.now() - start) * 1e6;
  };
}

export default {
  *races() {
    const cluster = new Cluster();
    try {
      cluster.start({ autovacuum: "off" }).sql("CREATE DATABASE shop TEMPLATE template0 LOCALE 'sv_SE.utf8'");
      cluster.sql(Array.from({ length: TABLES }, (_, i) => tableSql(`t${i}`)).join("\n"), "shop");
      const args = [CLI, "postgres", "shop", "--from", "debian:11", "--json"];
      const options = { env: cluster.env, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
      yield {
        title: `loc postgres on a catalog of ${(TABLES * INDEXES.length).toLocaleString("en")} indexes`,
        operations: 1,
        loc: timed(() => spawnSync(process.execPath, args, options), 1),
        peers: { "pg_dump --schema-only": timed(() => cluster.run("pg_dump", ["--schema-only", "shop"]), 0) },
      };
    } finally {
      cluster.remove();
    }
  },
  bundles: {},
} satisfies Area;
