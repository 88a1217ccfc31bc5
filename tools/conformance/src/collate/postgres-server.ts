import { execFileSync, type ExecFileSyncOptionsWithStringEncoding } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VERSIONS = "/usr/lib/postgresql";
const LOOPBACK = "127.0.0.1";

function programFolder(): string {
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
  const program = `const server = net.createServer().listen(0, "${LOOPBACK}", () => {
    process.stdout.write(String(server.address().port));
    server.close();
  });`;
  return execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" });
}

/** Runs SQL on a new UTF-8 server in a temporary folder, which only loopback reaches. Gives what `psql` prints. */
export function runOnNewServer(sql: string): string {
  const programs = programFolder();
  const user = owner();
  const folder = mkdtempSync(join(tmpdir(), "loc-postgres-"));
  const [data, password, port] = [join(folder, "data"), randomUUID(), freePort()];
  // No variable of the user's, such as PGHOST, can lead a program to another server.
  const env = { PATH: process.env.PATH, PGDATA: data, PGPASSWORD: password };
  const options: ExecFileSyncOptionsWithStringEncoding = {
    ...user,
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  };
  const run = (program: string, args: string, input = ""): string =>
    execFileSync(join(programs, program), args.split(" "), { ...options, input });

  try {
    if (user) chownSync(folder, user.uid, user.gid);
    writeFileSync(join(folder, "password"), password, { mode: 0o600 });
    if (user) chownSync(join(folder, "password"), user.uid, user.gid);
    run(
      "initdb",
      "--no-sync --encoding=UTF8 --locale=C --username=loc --auth=scram-sha-256 --pwfile=password",
    );
    const settings = `listen_addresses='${LOOPBACK}'\nport=${port}\nunix_socket_directories=''\nfsync=off\n`;
    writeFileSync(join(data, "postgresql.conf"), settings, { flag: "a" });
    run("pg_ctl", "start --wait --log=log");
    return run("psql", `-XAtq -v ON_ERROR_STOP=1 --host=${LOOPBACK} --port=${port} postgres loc`, sql);
  } finally {
    if (existsSync(join(data, "postmaster.pid"))) run("pg_ctl", "stop --wait --mode=immediate");
    rmSync(folder, { recursive: true, force: true });
  }
}
