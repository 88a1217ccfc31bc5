// The files in which psql's users keep their passwords and their named connections.
import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { systemPath } from "../file-names.ts";
import { warn } from "../report.ts";
import { fileError } from "../system-error.ts";
import { type Settings, settingsOf } from "./parse-connection.ts";

const IS_WINDOWS = process.platform === "win32";
const GROUP_AND_OTHERS = 0o077;

const FIELD = String.raw`((?:\\.|[^:\\])*)`;
const PASSWORD_LINE = new RegExp(`^(?!#)${Array(5).fill(FIELD).join(":")}`);

/** Where libpq looks for one of a user's files, on Unix and on Windows. */
export function userFile(unixName: string, windowsName: string): string {
  return IS_WINDOWS ? join(process.env.APPDATA ?? "", "postgresql", windowsName) : join(homedir(), unixName);
}

/** A file's text, or `undefined` if there is no such file. */
export function readIfPresent(path: string): string | undefined {
  if (!existsSync(systemPath(path))) return undefined;
  try {
    // TextDecoder drops a byte order mark.
    const bytes = readFileSync(systemPath(path));
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

const linesOf = (path: string): string[] => readIfPresent(path)?.split(/\r\n?|\n/) ?? [];

/** Only a line that is used has to be UTF-8, which is all that node-postgres can send. */
function expectUtf8(text: string, path: string): string {
  if (text.includes("\ufffd")) throw new Error(`Save ${path} in UTF-8`);
  return text;
}

/** The password of the first line of .pgpass that matches. A host may go by several names. */
export function findPassword(
  { passfile, port, dbname, user }: Settings,
  hosts: readonly string[],
): string | undefined {
  const path = passfile ?? userFile(".pgpass", "pgpass.conf");
  const mode = statSync(systemPath(path), { throwIfNoEntry: false })?.mode ?? 0;
  if (mode & GROUP_AND_OTHERS && !IS_WINDOWS) {
    warn(`${path} is ignored, since others have access to it. Run: chmod 600 ${path}`);
    return undefined;
  }
  const unescape = (field: string): string => field.replace(/\\(.)/g, "$1");
  const wanted = [hosts, [port], [dbname], [user]];
  for (const line of linesOf(path)) {
    const fields = PASSWORD_LINE.exec(line)?.slice(1);
    if (fields && wanted.every((names, i) => fields[i] === "*" || names.includes(unescape(fields[i]!))))
      return expectUtf8(unescape(fields[4]!), path);
  }
  return undefined;
}

/** The settings of a named service. */
export function readService(name: string): Settings {
  const { PGSERVICEFILE, PGSYSCONFDIR } = process.env;
  const paths = [
    PGSERVICEFILE || userFile(".pg_service.conf", ".pg_service.conf"),
    join(PGSYSCONFDIR || "/etc/postgresql-common", "pg_service.conf"),
  ];
  for (const path of paths) {
    const lines = linesOf(path).map((line) => line.trim());
    if (!lines.includes(`[${name}]`)) continue;
    const rest = lines.slice(lines.indexOf(`[${name}]`) + 1);
    const end = rest.findIndex((line) => line.startsWith("["));
    const own = rest.slice(0, end < 0 ? undefined : end).filter((line) => line && !line.startsWith("#"));
    expectUtf8(own.join(), path);
    return settingsOf(own.map((line) => [line.split("=")[0]!, line.slice(line.indexOf("=") + 1)]));
  }
  throw new Error(`No service is named ${name} in ${paths.join(" or ")}.`);
}
