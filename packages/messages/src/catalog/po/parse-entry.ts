import { CONTEXT_END, type Forms } from "../catalog.ts";
import type { Scanner } from "./scanner.ts";

/** An entry of a `.po` file that is not obsolete. Its texts may hold raw bytes. */
export interface Entry {
  readonly offset: number;
  /** Where its first `msgstr` begins. */
  readonly formsOffset: number;
  /** Where the next entry's first keyword begins. */
  readonly end: number;
  /** Its lines of flags, run together. */
  readonly flags: string;
  /** The msgid, after the context and `CONTEXT_END` if it has one. The header's is `""`. */
  readonly key: string;
  readonly plural: string | undefined;
  readonly forms: Forms;
}

const FUZZY = /[\s,=!]fuzzy(?![^\s,#])/;
const C_FORMAT = /[\s,=!](possible-)?(obj)?c-format(?![^\s,#])/;

function parseNumberedForms(scanner: Scanner): Forms {
  const forms = [scanner.field("msgstr[0]") ?? scanner.expected("msgstr[0]")];
  for (;;) {
    const form = scanner.field(`msgstr[${forms.length}]`);
    if (form === undefined) return forms;
    forms.push(form);
  }
}

/** Reads the next entry. A `domain` line gives none: one catalog holds all domains, as with `msgfmt -o`. */
export function parseEntry(scanner: Scanner): Entry | undefined {
  if (scanner.field("domain") !== undefined) return undefined;
  const { offset, flags } = scanner;
  const context = scanner.field("msgctxt");
  const msgid =
    scanner.field("msgid") ?? scanner.expected(offset ? "msgid" : "the contents of a .po or .mo file");
  const plural = scanner.field("msgid_plural");
  const formsOffset = scanner.offset;
  const forms =
    plural === undefined
      ? [scanner.field("msgstr") ?? scanner.expected("msgstr")]
      : parseNumberedForms(scanner);
  const key = context === undefined ? msgid : context + CONTEXT_END + msgid;
  return { offset, formsOffset, end: scanner.offset, flags, key, plural, forms };
}

/** Adds an entry to those read so far, by its key, unless one has that key already. */
export function addEntry(entries: Map<string, Entry>, entry: Entry, scanner: Scanner): void {
  const first = entries.get(entry.key);
  if (first)
    scanner.fail(`line ${scanner.lineOf(first.offset)} has this msgid too. Remove one`, entry.offset);
  entries.set(entry.key, entry);
}

/** Whether `msgfmt` keeps an entry. A fuzzy header still counts. */
export function isKept({ key, flags, forms }: Entry): boolean {
  return !!forms[0] && !(key && FUZZY.test(flags));
}

/** Whether the flags make an entry a C format, whose macros then expand. The last word on it counts. */
export function isCFormat({ flags }: Entry): boolean {
  return C_FORMAT.test(flags.slice(flags.lastIndexOf("no-c-format") + 1));
}
