import { messageOf } from "../../report.ts";
import { type Comments, type Entry, keyOf, NO_COMMENTS, type Po, type Text } from "./entry.ts";
import { type Codec, readText } from "./literals.ts";
import { Scanner } from "./scanner.ts";

/** How a byte that is not UTF-8 stands in the text. */
const INVALID_BYTE = /\p{Surrogate}/u;
const FLAGS_WITHOUT_COMMAS = /^[\w+-]+(\s+[\w+-]+)+$/;
const MARK_LENGTH = "#,".length;

/** Commas separate flags, and so may spaces, except in a flag with a value such as `range: 1..3`. */
function splitFlags(text: string): string[] {
  const flags = text.split(",").map((flag) => flag.trim());
  return flags.flatMap((flag) => (FLAGS_WITHOUT_COMMAS.test(flag) ? flag.split(/\s+/) : flag || []));
}

function parseComments(scanner: Scanner): Comments {
  let comment = scanner.comment();
  if (!comment) return NO_COMMENTS;
  const found: Record<keyof Comments, string[]> = {
    comments: [],
    notes: [],
    references: [],
    flags: [],
    previous: [],
  };
  for (; comment; comment = scanner.comment()) {
    const mark = comment.charAt(1);
    if (mark === ".") found.notes.push(comment);
    else if (mark === ":") found.references.push(comment);
    else if (mark === "|") found.previous.push(comment.slice(MARK_LENGTH).trim());
    else if (/[,=!]/.test(mark)) found.flags.push(...splitFlags(comment.slice(MARK_LENGTH)));
    else found.comments.push(comment);
  }
  return found;
}

/** The text after a keyword, if that keyword comes next. */
function parseField(scanner: Scanner, keyword: string, obsolete: boolean, codec: Codec): Text | undefined {
  const { line } = scanner;
  if (!scanner.keyword(keyword)) return undefined;
  let literals = "";
  for (;;) {
    const isMarkedAlike = scanner.obsolete === obsolete;
    const literal = scanner.literal();
    if (!literal) break;
    if (!isMarkedAlike) scanner.fail("either all lines of an entry begin with #~, or none", line);
    literals = literals ? `${literals}\n${literal}` : literal;
  }
  if (!literals) scanner.expected("a string in double quotes");
  try {
    return readText(literals, codec);
  } catch (error) {
    return scanner.fail(messageOf(error), line);
  }
}

function parseEntry(
  scanner: Scanner,
  { comments, notes, references, flags, previous }: Comments,
  codec: Codec,
): Entry {
  const { line, obsolete } = scanner;
  const field = (keyword: string): Text | undefined => parseField(scanner, keyword, obsolete, codec);
  const context = field("msgctxt");
  const msgid = field("msgid") ?? scanner.expected("msgid");
  const plural = field("msgid_plural");
  const first = plural ? "msgstr[0]" : "msgstr";
  const forms = [field(first) ?? scanner.expected(first)];
  if (plural) for (let form; (form = field(`msgstr[${forms.length}]`));) forms.push(form);
  return { comments, notes, references, flags, previous, line, context, msgid, plural, forms, obsolete };
}

function hasInvalidBytes({ context, msgid, plural, forms }: Entry): boolean {
  return [context, msgid, plural, ...forms].some((text) => text && INVALID_BYTE.test(text.value));
}

/** Reads the text of a `.po` file with all its comments and obsolete entries. The first fault throws. */
export function parsePo(text: string, file: string, codec: Codec): Po {
  const scanner = new Scanner(text, file);
  const isValid = !INVALID_BYTE.test(text);
  const entries = new Map<string, Entry>();
  let comments = parseComments(scanner);
  for (; !scanner.done; comments = parseComments(scanner)) {
    const entry = parseEntry(scanner, comments, codec);
    const key = keyOf(entry);
    const first = entries.get(key);
    if (first) scanner.fail(`line ${first.line} has this msgid too. Remove one`, entry.line);
    // As in msgfmt, the header and the comments may hold any bytes.
    if (!isValid && key && hasInvalidBytes(entry))
      scanner.fail(
        "this message is not valid UTF-8. Save the file as UTF-8, or declare its charset",
        entry.line,
      );
    entries.set(key, entry);
  }
  const header = entries.get("");
  entries.delete("");
  return { header, messages: [...entries.values()], trailer: comments };
}
