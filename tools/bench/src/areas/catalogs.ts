import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  type Message,
  printMessage,
  printTemplate,
  readMessages,
  reword,
} from "../../../conformance/src/messages/edit-catalog.ts";
import { installedCatalogs, unformat } from "../../../conformance/src/messages/installed-catalogs.ts";
import { Random } from "../../../conformance/src/random.ts";
import type { Area, Race, Timer } from "../area.ts";
import { CLI } from "../timers.ts";

const MESSAGES = 10_000;
const CHANGES = 1000;
const CATALOG = "locale/de/LC_MESSAGES/app.po";
const HEADER = String.raw`msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=2; plural=n != 1;\n"
`;

/** Real messages, from the German catalogs that are installed. */
function germanMessages(): Message[] {
  const messages = new Map<string, Message>();
  for (const catalog of installedCatalogs().filter(([language]) => language === "de")) {
    for (const message of readMessages(unformat(catalog)).messages) messages.set(message.msgid, message);
    if (messages.size >= MESSAGES) return [...messages.values()].slice(0, MESSAGES);
  }
  throw new Error(`Only ${messages.size} German messages are installed.`);
}

/** Times a command from its start to its end, on a fresh copy of the catalog. */
function timeMerge([program, ...args]: readonly string[], cwd: string, po: string): Timer {
  return () => {
    writeFileSync(join(cwd, CATALOG), po);
    const start = performance.now();
    execFileSync(program!, args, { cwd, stdio: "ignore" });
    const nanoseconds = (performance.now() - start) * 1e6;
    if (!readFileSync(join(cwd, CATALOG), "utf8").includes("#, fuzzy"))
      throw new Error(`${program} did not merge.`);
    return nanoseconds;
  };
}

export default {
  *races(): Generator<Race> {
    const random = new Random(1);
    const messages = germanMessages();
    const changed = new Set(random.sample(messages, CHANGES));
    const wanted = messages.map((message) =>
      changed.has(message) ? { ...message, msgid: reword(message.msgid, random) } : message,
    );
    const po = [HEADER, ...messages.map(printMessage)].join("\n");
    const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
    try {
      mkdirSync(dirname(join(folder, CATALOG)), { recursive: true });
      writeFileSync(join(folder, "app.pot"), printTemplate(wanted));
      const loc = [process.execPath, CLI, "catalogs", "locale", "--template", "app.pot", "--update"];
      const gnu = ["msgmerge", "--quiet", "--previous", "--update", "--backup=none", CATALOG, "app.pot"];
      yield {
        title: "loc catalogs --update of 10,000 messages with 1,000 changes",
        operations: 1,
        loc: timeMerge(loc, folder, po),
        peers: { "GNU msgmerge, on all cores": timeMerge(gnu, folder, po) },
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  bundles: {},
} satisfies Area;
