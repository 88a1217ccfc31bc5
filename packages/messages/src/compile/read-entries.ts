import { addEntry, type Entry, parseEntry } from "../catalog/po/parse-entry.ts";
import { FaultScanner } from "./fault-scanner.ts";

/** What begins a line of an obsolete entry. After `#~|` comes its previous msgid, which is a comment. */
const OBSOLETE_MARK = /^(?:[ \t]*#~(?!\|)){1,9}/;

function* parseEntries(scanner: FaultScanner): Iterable<Entry> {
  while (!scanner.done) {
    const start = scanner.offset;
    const entry = scanner.attempt(() => parseEntry(scanner) ?? "domain");
    if (!entry) scanner.recover(start);
    else if (entry === "domain") scanner.report("all domains go into one catalog", start, "warning");
    else yield entry;
  }
}

/** The obsolete entries of a file, without their marks. All else is blank, so each keeps its offset. */
function obsoleteText(text: string): string {
  return text.replace(/[^\n]+/g, (line) => {
    const hidden = OBSOLETE_MARK.exec(line)?.[0].length ?? line.length;
    return " ".repeat(hidden) + line.slice(hidden);
  });
}

/** As in `msgfmt`, an obsolete entry must be well formed, and must not share its msgid with another entry. */
function checkObsolete(live: ReadonlyMap<string, Entry>, scanner: FaultScanner): void {
  if (!scanner.text.includes("#~")) return;
  const obsolete = new FaultScanner(obsoleteText(scanner.text), "", scanner.faults);
  const all = new Map(live);
  for (const entry of parseEntries(obsolete)) obsolete.attempt(() => addEntry(all, entry, obsolete));
}

/** Reads the entries that are not obsolete, and lists the faults of all. */
export function readEntries(scanner: FaultScanner): Entry[] {
  const entries = new Map<string, Entry>();
  for (const entry of parseEntries(scanner)) scanner.attempt(() => addEntry(entries, entry, scanner));
  checkObsolete(entries, scanner);
  return [...entries.values()];
}
