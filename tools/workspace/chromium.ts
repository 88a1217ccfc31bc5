import { execFileSync } from "node:child_process";

/** How the checks have Playwright launch the machine's own Chromium, with no traffic but the page's. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  return {
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}
