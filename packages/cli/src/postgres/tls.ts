import { checkServerIdentity, type ConnectionOptions } from "node:tls";
import { readIfPresent, userFile } from "./client-files.ts";
import type { FullSettings } from "./settings.ts";

/** For each `sslmode`, whether to use TLS at each attempt. */
const ATTEMPTS = new Map([
  ["disable", [false]],
  ["allow", [false, true]],
  ["prefer", [true, false]],
  ["require", [true]],
  ["verify-ca", [true]],
  ["verify-full", [true]],
]);

/** A file that was named must be there. The default one need not. */
function readPem(named: string | undefined, defaultName: string): string | undefined {
  const text = readIfPresent(named ?? userFile(`.postgresql/${defaultName}`, defaultName));
  if (named && text === undefined) throw new Error(`Cannot read ${named}: no such file or directory.`);
  return text;
}

function tlsOptions({ host, sslrootcert, sslcert, sslkey }: FullSettings, mode: string): ConnectionOptions {
  const ca = sslrootcert === "system" ? undefined : readPem(sslrootcert, "root.crt");
  // A public authority signs for anyone, so it proves nothing without the host's name.
  if (mode !== "verify-full" && !ca && (mode === "verify-ca" || sslrootcert))
    throw new Error("Name your authority's certificate in sslrootcert, or use sslmode=verify-full.");
  return {
    ca,
    cert: readPem(sslcert, "postgresql.crt"),
    key: readPem(sslkey, "postgresql.key"),
    rejectUnauthorized: mode === "verify-full" || ca !== undefined,
    checkServerIdentity: (_, certificate) =>
      mode === "verify-full" ? checkServerIdentity(host, certificate) : undefined,
  };
}

/** The values of node-postgres's `ssl` to try in turn. They mean what they do to psql, which its own modes do not. */
export function tlsAttempts(settings: FullSettings): (ConnectionOptions | false)[] {
  const mode = settings.sslmode ?? (settings.sslrootcert === "system" ? "verify-full" : "prefer");
  const attempts = ATTEMPTS.get(mode);
  if (!attempts) throw new Error(`sslmode must be one of: ${[...ATTEMPTS.keys()].join(", ")}.`);
  const isSocket = (settings.hostaddr ?? settings.host).startsWith("/");
  return isSocket ? [false] : attempts.map((usesTls) => usesTls && tlsOptions(settings, mode));
}
