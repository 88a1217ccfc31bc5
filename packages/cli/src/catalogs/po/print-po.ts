import type { Comments, Entry, Po, Text } from "./entry.ts";

function fieldLines(keyword: string, text: Text | undefined): string[] {
  return text?.literals.map((literal, i) => (i ? literal : `${keyword} ${literal}`)) ?? [];
}

/** The lines of an entry's context, msgid and plural. */
export function originalLines({ context, msgid, plural }: Entry): string[] {
  return [
    ...fieldLines("msgctxt", context),
    ...fieldLines("msgid", msgid),
    ...fieldLines("msgid_plural", plural),
  ];
}

/** The lines above an entry, in GNU's order. */
export function commentLines(
  { comments, notes, references, flags, previous }: Comments,
  obsolete = false,
): string[] {
  return [
    ...comments,
    ...notes,
    ...references,
    ...(flags.length ? [`#, ${flags.join(", ")}`] : []),
    ...previous.map((line) => `${obsolete ? "#~|" : "#|"} ${line}`),
  ];
}

function entryLines(entry: Entry): string[] {
  const { plural, forms, obsolete } = entry;
  const fields = [
    ...originalLines(entry),
    ...forms.flatMap((form, i) => fieldLines(plural ? `msgstr[${i}]` : "msgstr", form)),
  ];
  return [...commentLines(entry, obsolete), ...(obsolete ? fields.map((line) => `#~ ${line}`) : fields)];
}

/** The text of a `.po` file. */
export function printPo({ header, messages, trailer }: Po): string {
  const blocks = [header ? entryLines(header) : [], ...messages.map(entryLines), trailer];
  return blocks.flatMap((lines) => (lines.length ? `${lines.join("\n")}\n` : [])).join("\n");
}
