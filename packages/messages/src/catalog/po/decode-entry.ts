import { type Charset, unsupported } from "../declared-charset.ts";
import type { Entry } from "./parse-entry.ts";
import { bytesOfRun, decodeRaw, RAW_RUNS } from "./raw-bytes.ts";
import type { Scanner } from "./scanner.ts";

/** Throws the error for an entry's invalid bytes, at their own line unless escapes made them. */
function refuse(entry: Entry, { name, decode }: Charset, scanner: Scanner): never {
  const source = scanner.text
    .slice(entry.offset, entry.end)
    .replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length));
  for (const run of source.matchAll(RAW_RUNS)) {
    if (decode!(bytesOfRun(run[0])) !== undefined) continue;
    const problem = `the text is not valid ${name}. Save it as UTF-8, and declare charset=UTF-8`;
    scanner.fail(problem, entry.offset + run.index, "EILSEQ");
  }
  return scanner.fail(`this entry's escapes are not valid ${name}`, entry.offset, "EILSEQ");
}

/** One of an entry's texts, with its raw bytes decoded. Invalid ones throw, but not in the header, as in `msgfmt`. */
export function decodeEntryText(text: string, entry: Entry, charset: Charset, scanner: Scanner): string {
  return decodeRaw(text, charset.decode, (run) => {
    if (!entry.key) return run.replace(/[^ -~]/g, "\uFFFD");
    if (!charset.decode) scanner.fail(unsupported(charset), entry.offset, "EILSEQ");
    return refuse(entry, charset, scanner);
  });
}
