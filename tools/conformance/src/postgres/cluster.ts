import { execFileSync, spawnSync, type SpawnSyncReturns } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VERSIONS = "/usr/lib/postgresql";

/** The newest PostgreSQL that is installed, unless `PG_BINDIR` names the folder of another's programs. */
function programFolder(): string {
  if (process.env.PG_BINDIR) return process.env.PG_BINDIR;
  const [newest] = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : []).sort((a, b) => Number(b) - Number(a));
  if (!newest)
    throw new Error(`${VERSIONS} is empty. Run this on Debian 12, after: apt-get install postgresql`);
  return join(VERSIONS, newest, "bin");
}

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
function owner(): { uid: number; gid: number } | undefined {
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

/** Asks another process, since listening is asynchronous. */
function freePort(): string {
  const program = `const server = net.createServer().listen(0, "127.0.0.1", () => {
    process.stdout.write(String(server.address().port));
    server.close();
  });`;
  return execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" });
}

/** A server in a temporary folder. Only the socket in that folder reaches it, unless its settings say more. */
export class Cluster {
  readonly folder = mkdtempSync(join(tmpdir(), "loc-postgres-"));
  readonly data = join(this.folder, "data");
  readonly #owner = owner();
  /** The variables that lead to this server. None of the user's, such as PGHOST, can lead a program elsewhere. */
  readonly env = {
    PATH: process.env.PATH,
    HOME: this.folder,
    PGHOST: this.folder,
    PGPORT: freePort(),
    PGUSER: "loc",
  };

  /** Makes a cluster whose first databases are in UTF-8 and `C`, or a standby of another. */
  constructor(primary?: Cluster) {
    this.#own(this.folder);
    if (primary) this.#check("pg_basebackup", ["-NR", "-cfast", "-D", this.data], "", primary.env);
    else this.#check("initdb", ["--no-sync", "-EUTF8", "--locale=C", "-Uloc", "-Atrust", this.data]);
  }

  #own(path: string): void {
    if (this.#owner) chownSync(path, this.#owner.uid, this.#owner.gid);
  }

  #check(program: string, args: readonly string[], input = "", env = {}): string {
    const { status, stdout, stderr, error } = this.run(program, args, input, env);
    if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
    return stdout;
  }

  /** Runs one of PostgreSQL's programs. */
  run(program: string, args: readonly string[], input = "", env = {}): SpawnSyncReturns<string> {
    return spawnSync(join(programFolder(), program), args, {
      ...this.#owner,
      cwd: this.folder,
      env: { ...this.env, PGCLIENTENCODING: "UTF8", ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      input,
    });
  }

  /** Writes a file that only the server's user may read, and gives its path. */
  write(name: string, text: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, text, { mode: 0o600 });
    this.#own(path);
    return path;
  }

  /** Starts the server, or starts it anew, with more settings and variables. */
  start(settings: Readonly<Record<string, string>> = {}, env = {}): this {
    this.#stop("fast");
    const all = {
      listen_addresses: "",
      unix_socket_directories: this.folder,
      port: this.env.PGPORT,
      fsync: "off",
      ...settings,
    };
    this.write(
      "data/postgresql.conf",
      Object.entries(all)
        .map(([name, value]) => `${name} = '${value}'\n`)
        .join(""),
    );
    this.#check("pg_ctl", ["start", "--wait", "--log=log", "-D", this.data], "", env);
    return this;
  }

  /** Runs SQL, which must succeed, and gives what psql prints. */
  sql(text: string, database = "postgres"): string {
    return this.#check("psql", ["-XAtq", "-vON_ERROR_STOP=1"], text, { PGDATABASE: database }).trimEnd();
  }

  /** PostgreSQL's major version. */
  get version(): number {
    return Number(this.sql("SELECT current_setting('server_version_num')::int / 10000"));
  }

  #stop(mode: string): void {
    if (existsSync(join(this.data, "postmaster.pid")))
      this.#check("pg_ctl", ["stop", "--wait", `--mode=${mode}`, "-D", this.data]);
  }

  /** Stops the server, and removes its folder. */
  remove(): void {
    this.#stop("immediate");
    rmSync(this.folder, { recursive: true, force: true });
  }
}
