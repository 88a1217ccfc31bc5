import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Cluster } from "../../conformance/src/postgres/cluster.ts";
import { createProject, install, ROOT, run, tarballs, typecheck } from "./project.ts";

const cluster = new Cluster();
const { PGHOST, PGPORT, PGUSER } = cluster.env;
const url = `postgres://${PGUSER}@${encodeURIComponent(PGHOST)}:${PGPORT}/shop`;

beforeAll(() => {
  cluster.start().sql("CREATE DATABASE shop TEMPLATE template0 LOCALE 'sv_SE.utf8'; CREATE ROLE guest");
  const indexes =
    "CREATE INDEX sorted ON people (name); CREATE INDEX lowered ON people USING hash (lower(name))";
  cluster.sql(`CREATE TABLE people (name text); INSERT INTO people VALUES ('Wahl'); ${indexes}`, "shop");
}, 120_000);
afterAll(() => cluster.remove());

const program = (name) => `
  import { checkDatabase } from "${name}";
  import pg from "pg";
  const check = async (client) => {
    const { objects } = await checkDatabase(client, { from: "debian:11", scan: true });
    console.log(objects.map(({ name, verdict }) => name + " " + verdict).join(", "));
  };
  const pool = new pg.Pool({ connectionString: "${url}" });
  await check(pool);
  // A scan that the role may not do must not abort the caller's transaction.
  const client = await pool.connect();
  await client.query("BEGIN READ ONLY; SET LOCAL ROLE guest");
  await check(client);
  console.log((await client.query("COMMIT")).command);
  client.release();
  await pool.end();`;

const types = (name) => `
  import { checkDatabase, type Report } from "${name}";
  import pg from "pg";
  export const reports: Promise<Report>[] = [checkDatabase(new pg.Pool()), checkDatabase(new pg.Client(), { scan: true })];`;

describe.each([
  ["the tarballs", "@loc/postgres", () => tarballs()],
  ["a git URL", "loc/postgres", () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`]],
])("an install from %s", (_, name, packages) => {
  const project = createProject({ "main.js": program(name), "types.ts": types(name) });
  beforeAll(() => install(project, ...packages(), "pg@8", "@types/pg@8"), 600_000);

  test("checks a database through a pool, and inside a read-only transaction", () => {
    expect(run(project, process.execPath, "main.js").split("\n")).toEqual([
      "public.sorted rebuild, public.lowered safe",
      "public.sorted rebuild, public.lowered unknown",
      "COMMIT",
    ]);
  });

  test("has types that take node-postgres's clients", () => {
    expect(typecheck(project, "types.ts")).toBe("");
  });

  test("has the command", () => {
    const output = run(project, "node_modules/.bin/loc", "postgres", url, "--from", "ubuntu:22.04");
    expect(output.split("\n").at(-1)).toBe("shop: 2 safe.");
  });
});
