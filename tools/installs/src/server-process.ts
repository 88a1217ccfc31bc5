import { spawn } from "node:child_process";
import { once } from "node:events";
import { USER_ENV } from "./project.ts";

/** A server that a test started. */
export interface RunningServer {
  readonly url: string;
  /** What it has written to standard error. */
  problems(): string;
  stop(): Promise<void>;
}

/** Unlike any visitor's, so that an answer which takes them is wrong. */
const SERVERS_OWN_SETTINGS = { TZ: "America/Los_Angeles", LANG: "tr_TR.UTF-8", LANGUAGE: "pl" };

/** Starts Node with these arguments, and waits until it prints the loopback address that it listens on. */
export async function startServer(cwd: string, ...args: string[]): Promise<RunningServer> {
  const env = { ...USER_ENV, ...SERVERS_OWN_SETTINGS, NO_COLOR: "1" };
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(server, "close");
  let output = "";
  let problems = "";
  server.stderr.setEncoding("utf8").on("data", (text) => (problems += text));
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.setEncoding("utf8").on("data", (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec((output += text));
      if (address) resolve(address[0]);
    });
    closed.then(() => reject(new Error(`The server ended: ${output}${problems}`)), reject);
  });
  return {
    url,
    problems: () => problems,
    async stop() {
      server.kill("SIGKILL");
      await closed;
    },
  };
}
