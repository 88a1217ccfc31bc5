import { expectOptions, LocaleError, quote } from "@loc/core";
import { declaredCharset } from "../catalog/declared-charset.ts";
import { isMo } from "../catalog/mo/read-mo.ts";
import { decodePo } from "../catalog/po/decode-po.ts";
import { addEntry, type Entry, isKept, parseEntry } from "../catalog/po/parse-entry.ts";
import { checkCharset } from "./check-charset.ts";
import { checkForms, checkNewlines } from "./check-entry.ts";
import type { FormatArguments } from "./check-format.ts";
import { checkPlurals } from "./check-plurals.ts";
import { encodeEntry, needsNewCharset, toUtf8 } from "./encode-entries.ts";
import { type CatalogFault, FaultScanner } from "./fault-scanner.ts";
import { writeMo } from "./write-mo.ts";

/** How {@link compileCatalog} works. */
export interface CompileOptions {
  /** The name for error messages. */
  readonly file?: string;
  /** Keeps the messages that are marked fuzzy. */
  readonly useFuzzy?: boolean;
  readonly bigEndian?: boolean;
  /** Checks the plural rule and the plural forms. */
  readonly check?: boolean;
  /** With `check`, checks formats too. Pass the function of this name from `@loc/numeric`. */
  readonly formatArguments?: FormatArguments;
}

/** What {@link compileCatalog} gives. The counts are of messages. */
export interface CompiledCatalog {
  /** The `.mo` file, unless a fault is an error. */
  readonly mo: Uint8Array | undefined;
  /** In the order of their lines. */
  readonly faults: readonly CatalogFault[];
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
}

function readEntries(scanner: FaultScanner): Entry[] {
  const entries = new Map<string, Entry>();
  while (!scanner.done) {
    const start = scanner.offset;
    const entry = scanner.attempt(() => parseEntry(scanner) ?? "domain");
    if (!entry) scanner.recover(start);
    else if (entry === "domain") scanner.report("all domains go into one catalog", start, "warning");
    else scanner.attempt(() => addEntry(entries, entry, scanner));
  }
  return [...entries.values()];
}

/**
 * Compiles the contents of a `.po` file, as `msgfmt` does. Its faults are listed, not thrown.
 *
 * @example const { mo, faults } = compileCatalog(readFileSync("de.po"), { check: true, formatArguments });
 */
export function compileCatalog(source: string | Uint8Array, options: CompileOptions = {}): CompiledCatalog {
  expectOptions(options);
  const { file = "the catalog", useFuzzy, bigEndian = false, check, formatArguments } = options;
  if (source instanceof Uint8Array && isMo(source))
    throw new LocaleError("EINVAL", `Cannot compile ${file}: it is a .mo file already.`, { file });
  const scanner = new FaultScanner(decodePo(source, file), file);
  const entries = readEntries(scanner);
  const header = entries.find(({ key }) => !key);
  const charset = declaredCharset(header?.forms[0] ?? "");
  let kept = entries.filter((entry) => (useFuzzy ? entry.forms[0] : isKept(entry)));

  const decoded = checkCharset(kept, charset, scanner);
  for (const entry of decoded) checkNewlines(entry, scanner);
  if (check) {
    const counts = checkPlurals(decoded, scanner);
    for (const entry of decoded) checkForms(entry, counts, formatArguments, scanner);
  }
  if (needsNewCharset(kept, charset)) {
    scanner.report(
      `the file is Unicode, so UTF-8 replaces the charset ${quote(charset.name)}`,
      header!.offset,
      "warning",
    );
    kept = kept.map((entry) => toUtf8(entry, charset));
  }

  const faults = scanner.faults.sort((a, b) => a.line - b.line);
  const failed = faults.some(({ severity }) => severity === "error");
  const messages = entries.filter((entry) => entry !== header);
  const translated = messages.filter(isKept).length;
  const untranslated = messages.filter(({ forms }) => !forms[0]).length;
  return {
    mo: failed ? undefined : writeMo(kept.map(encodeEntry), bigEndian),
    faults,
    translated,
    fuzzy: messages.length - translated - untranslated,
    untranslated,
  };
}
