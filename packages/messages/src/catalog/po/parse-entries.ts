import { CONTEXT_END, type Forms } from "../catalog.ts";
import type { Scanner } from "./scanner.ts";

/** An entry of a `.po` file that is not obsolete. */
export interface Entry {
  readonly offset: number;
  readonly flags: string;
  readonly key: string;
  readonly forms: Forms;
}

function parseForms(scanner: Scanner): Forms {
  if (scanner.field("msgid_plural") === undefined)
    return [scanner.field("msgstr") ?? scanner.expected("msgstr")];
  const forms = [scanner.field("msgstr[0]") ?? scanner.expected("msgstr[0]")];
  for (let form; (form = scanner.field(`msgstr[${forms.length}]`)) !== undefined;) forms.push(form);
  return forms;
}

/** Reads a `.po` file's entries, in order. */
export function parseEntries(scanner: Scanner): Entry[] {
  const entries: Entry[] = [];
  while (!scanner.done) {
    // One output holds all domains, as with msgfmt -o.
    if (scanner.field("domain") !== undefined) continue;
    const { offset, flags } = scanner;
    const context = scanner.field("msgctxt");
    const msgid =
      scanner.field("msgid") ?? scanner.expected(offset ? "msgid" : "the contents of a .po or .mo file");
    const key = context === undefined ? msgid : context + CONTEXT_END + msgid;
    entries.push({ offset, flags, key, forms: parseForms(scanner) });
  }
  return entries;
}
