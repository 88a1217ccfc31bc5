import { quote } from "@loc/core";
import type { Charset } from "../catalog/declared-charset.ts";
import { decodeEntryText } from "../catalog/po/decode-entry.ts";
import type { Entry } from "../catalog/po/parse-entry.ts";
import { decodeRaw } from "../catalog/po/raw-bytes.ts";
import { textsOf } from "./encode-entries.ts";
import type { FaultScanner } from "./fault-scanner.ts";

/**
 * Checks that the entries are valid in their charset, and gives them decoded. Where loc cannot tell, their bytes can
 * still be compiled for glibc, so that is only a warning.
 */
export function checkCharset(entries: readonly Entry[], charset: Charset, scanner: FaultScanner): Entry[] {
  // Some runtimes know only a part of Big5-HKSCS.
  const canTell = charset.decode && charset.id !== "BIG5HKSCS";
  let unread: Entry | undefined;
  const decoded = entries.flatMap((entry) => {
    const decode = (text: string): string =>
      canTell
        ? decodeEntryText(text, entry, charset, scanner)
        : decodeRaw(text, charset.decode, () => ((unread ??= entry), "\uFFFD"));
    const [key, plural, ...forms] = scanner.attempt(() => textsOf(entry).map(decode)) ?? [];
    return key === undefined ? [] : { ...entry, key, plural: entry.plural && plural, forms };
  });
  if (unread) {
    const problem = `loc cannot read this as ${quote(charset.name)}, though glibc may. Convert the file to UTF-8`;
    scanner.report(problem, unread.offset, "warning");
  }
  return decoded;
}
