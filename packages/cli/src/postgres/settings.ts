import { existsSync } from "node:fs";
import { userInfo } from "node:os";
import { readService } from "./client-files.ts";
import { parseConnection, type Settings, settingsOf, VARIABLES } from "./parse-connection.ts";

/** Settings with psql's defaults filled in. */
export type FullSettings = Settings & Required<Pick<Settings, "host" | "port" | "user" | "dbname">>;

const MAX_PORT = 65535;
const PACKAGED_SOCKETS = "/var/run/postgresql";

/** Where psql looks for a server. Linux distributions moved the sockets from PostgreSQL's own choice, /tmp. */
export function defaultHost(): string {
  if (process.platform === "win32") return "localhost";
  return existsSync(PACKAGED_SOCKETS) ? PACKAGED_SOCKETS : "/tmp";
}

/** Going on without what was demanded would be less secure than the user believes. */
function refuseUnmet({ host, port, gssencmode, require_auth }: FullSettings): void {
  if (host.includes(",")) throw new Error("Name one host, since each has its own C library.");
  if (!/^[1-9]\d*$/.test(port) || Number(port) > MAX_PORT)
    throw new Error(`The port must be a number from 1 to ${MAX_PORT}.`);
  if (gssencmode === "require") throw new Error("loc postgres cannot meet gssencmode=require.");
  if (require_auth) throw new Error("loc postgres cannot enforce require_auth.");
}

/** Decides as psql does: by the argument, then a service, then the `PG…` variables, then the defaults. */
export function resolveSettings(connection: string, defaultDatabase?: string): FullSettings {
  const given = parseConnection(connection);
  const inherited = settingsOf(
    Object.entries(VARIABLES).map(([keyword, name]) => [keyword, process.env[name]]),
  );
  const service = given.service ?? inherited.service;
  const chosen = { ...inherited, ...(service && readService(service)), ...given };
  const user = chosen.user ?? userInfo().username;
  const settings = {
    host: chosen.hostaddr ?? defaultHost(),
    port: "5432",
    user,
    dbname: defaultDatabase ?? user,
    ...chosen,
  };
  refuseUnmet(settings);
  return settings;
}
