import { expectOptions, LocaleError, quote } from "@loc/core";
import { declaredCharset } from "../catalog/declared-charset.ts";
import { isMo } from "../catalog/mo/read-mo.ts";
import { decodePo } from "../catalog/po/decode-po.ts";
import { isKept } from "../catalog/po/parse-entry.ts";
import { checkCharset } from "./check-charset.ts";
import { checkNewlines } from "./check-entry.ts";
import { checkFormats } from "./check-formats.ts";
import { checkPlurals, peekAtPlurals } from "./check-plurals.ts";
import { encodeEntry, needsNewCharset, toUtf8 } from "./encode-entries.ts";
import { type CatalogFault, FaultScanner } from "./fault-scanner.ts";
import type { FormatArguments } from "./formats/sprintf.ts";
import { readEntries } from "./read-entries.ts";
import { writeMo } from "./write-mo.ts";

/** How {@link compileCatalog} works. */
export interface CompileOptions {
  /** The name for error messages. */
  readonly file?: string;
  /** Keeps the messages that are marked fuzzy. */
  readonly useFuzzy?: boolean;
  readonly bigEndian?: boolean;
  /** Checks the plural rule and the plural forms. With `formatArguments` too, it is `msgfmt --check`. */
  readonly check?: boolean;
  /** Checks formats, as `msgfmt --check-format` does. By default it is on if `check` and `formatArguments` are given. */
  readonly checkFormat?: boolean;
  /** The function of this name from `@loc/numeric`. The format check needs it for entries that have no format flag. */
  readonly formatArguments?: FormatArguments;
}

/** What {@link compileCatalog} gives. The counts are of messages. */
export interface CompiledCatalog {
  /** The `.mo` file, unless a fault is an error. */
  readonly mo: Uint8Array | undefined;
  /** Set if the catalog holds nothing, not even a header. `msgfmt` then writes no file. */
  readonly isEmpty?: true;
  /** In the order of their lines. */
  readonly faults: readonly CatalogFault[];
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
}

/**
 * Compiles the contents of a `.po` file, as `msgfmt` does. Its faults are listed, not thrown.
 *
 * @example const { mo, faults } = compileCatalog(readFileSync("de.po"), { check: true, formatArguments });
 */
export function compileCatalog(source: string | Uint8Array, options: CompileOptions = {}): CompiledCatalog {
  expectOptions(options);
  const { file = "the catalog", useFuzzy, bigEndian = false, check = false, formatArguments } = options;
  const { checkFormat = check && !!formatArguments } = options;
  if (source instanceof Uint8Array && isMo(source))
    throw new LocaleError("EINVAL", `Cannot compile ${file}: it is a .mo file already.`, { file });
  const scanner = new FaultScanner(decodePo(source, file), file);
  const entries = readEntries(scanner);
  const header = entries.find(({ key }) => !key);
  const charset = declaredCharset(header?.forms[0] ?? "");
  let kept = entries.filter((entry) => (useFuzzy ? entry.forms[0] : isKept(entry)));

  const decoded = checkCharset(kept, charset, scanner);
  for (const entry of decoded) checkNewlines(entry, scanner);
  const usage = check ? checkPlurals(decoded, scanner) : undefined;
  if (checkFormat) {
    const rules = { formatArguments, usage: usage ?? peekAtPlurals(decoded), checksPlurals: check };
    checkFormats(decoded, rules, scanner);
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
    ...(kept.length ? {} : { isEmpty: true }),
    faults,
    translated,
    fuzzy: messages.length - translated - untranslated,
    untranslated,
  };
}
