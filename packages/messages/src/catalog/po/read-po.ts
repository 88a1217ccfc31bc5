import { readPluralRule } from "../../plural/plural-rule.ts";
import { Catalog, type Forms } from "../catalog.ts";
import { type Charset, declaredCharset } from "../declared-charset.ts";
import { expandMacros } from "../format-macros.ts";
import { decodePo } from "./decode-po.ts";
import { type Entry, parseEntries } from "./parse-entries.ts";
import { RAW_BYTE, Scanner } from "./scanner.ts";

const FUZZY = /[\s,!]fuzzy(?![^\s,])/;
const C_FORMAT = /[\s,!](possible-)?(obj)?c-format(?![^\s,])/;
// In some charsets the last byte of a character is an ASCII one, which needs no escape. The flag `u` would spare
// the look-behind, but overflows the engine's stack on a long run.
const RAW_BYTES = /(?<![\uD800-\uDBFF])[\uDC80-\uDCFF][\uDC80-\uDCFF0-~]*/g;

/** Reads a `.po` file, and keeps what `msgfmt` would. A fault throws with its line. */
export function readPo(input: string | Uint8Array, file: string): Catalog {
  const scanner = new Scanner(decodePo(input, file), file);
  const entries = parseEntries(scanner);
  const headerEntry = entries.find(({ key }) => key === "");
  const header = headerEntry?.forms[0] ?? "";
  const failInHeader = (problem: string): never => scanner.fail(problem, headerEntry!.offset);
  let charset: Charset | undefined;

  function finish(text: string, { flags, offset }: Entry): string {
    const decoded = text.replace(RAW_BYTES, (run) => {
      const { name, decode } = (charset ??= declaredCharset(header, failInHeader));
      const bytes = new Uint8Array(run.length).map((_, i) => run.charCodeAt(i) % RAW_BYTE);
      return decode(bytes) ?? scanner.fail(`this entry's escapes are not valid ${name}`, offset, "EILSEQ");
    });
    return C_FORMAT.test(flags) ? expandMacros(decoded) : decoded;
  }

  const offsets = new Map<string, number>();
  const messages = new Map<string, Forms>();
  for (const entry of entries) {
    const { offset, flags, key, forms } = entry;
    const first = offsets.get(key);
    if (first !== undefined)
      scanner.fail(`line ${scanner.lineOf(first)} has this msgid too. Remove one`, offset);
    offsets.set(key, offset);
    // A fuzzy header still counts.
    if (!forms[0] || (key && FUZZY.test(flags))) continue;
    messages.set(
      finish(key, entry),
      forms.map((form) => finish(form, entry)),
    );
  }
  return new Catalog(readPluralRule(header, failInHeader), (key) => messages.get(key));
}
