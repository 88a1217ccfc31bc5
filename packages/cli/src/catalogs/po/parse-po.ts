import { quote } from "@loc/core";
import { messageOf } from "../../report.ts";
import { type Entry, keyOf, type Po, type Text } from "./entry.ts";
import { type Codec, readText } from "./literals.ts";
import { commentLines } from "./print-po.ts";
import { type Block, type Fail, splitEntries } from "./split-entries.ts";

/** How a byte that is not UTF-8 stands in the text. */
const INVALID_BYTE = /\p{Surrogate}/u;

function parseEntry({ fields, ...comments }: Block, codec: Codec, fail: Fail): Entry {
  const { line, obsolete } = fields[0]!;
  let next = 0;

  const optional = (keyword: string): Text | undefined => {
    const field = fields[next];
    if (field?.keyword !== keyword) return undefined;
    next++;
    if (!field.literals.length) fail(field.line, `a string in double quotes must follow ${keyword}`);
    if (field.obsolete !== obsolete) fail(field.line, "either all lines of an entry begin with #~, or none");
    try {
      return readText(field.literals, codec);
    } catch (error) {
      return fail(field.line, messageOf(error));
    }
  };
  const expected = (what: string): never => {
    const found = fields[next];
    if (!found) return fail(fields.at(-1)!.line, `${what} must follow`);
    return fail(found.line, `${what} must come here, not ${quote(found.keyword)}`);
  };
  const required = (keyword: string): Text => optional(keyword) ?? expected(keyword);

  const context = optional("msgctxt");
  const msgid = required("msgid");
  const plural = optional("msgid_plural");
  const forms = [required(plural ? "msgstr[0]" : "msgstr")];
  while (next < fields.length) forms.push(plural ? required(`msgstr[${forms.length}]`) : expected("msgid"));
  return { ...comments, line, context, msgid, plural, forms, obsolete };
}

/** Reads the text of a `.po` file with all its comments and obsolete entries. The first fault throws. */
export function parsePo(text: string, file: string, codec: Codec): Po {
  const fail: Fail = (line, problem) => {
    throw new Error(`${file}:${line}: ${problem}.`);
  };
  const blocks = splitEntries(text, fail);
  const trailer = blocks.at(-1)!.fields.length ? [] : commentLines(blocks.pop()!);

  const entries = new Map<string, Entry>();
  for (const block of blocks) {
    const entry = parseEntry(block, codec, fail);
    const key = keyOf(entry);
    const first = entries.get(key);
    if (first) fail(entry.line, `line ${first.line} has this msgid too. Remove one`);
    // As in msgfmt, the header and the comments may hold any bytes.
    if (
      key &&
      [entry.context, entry.msgid, entry.plural, ...entry.forms].some((text) =>
        INVALID_BYTE.test(text?.value ?? ""),
      )
    )
      fail(entry.line, "this message is not valid UTF-8. Save the file as UTF-8, or declare its charset");
    entries.set(key, entry);
  }
  const header = entries.get("");
  entries.delete("");
  return { header, messages: [...entries.values()], trailer };
}
