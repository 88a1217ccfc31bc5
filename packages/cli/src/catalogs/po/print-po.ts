import type { Comments, Entry, Po, Text } from "./entry.ts";

/** A keyword and its literals, as lines that each begin with `mark`. */
function printField(mark: string, keyword: string, text: Text | undefined): string {
  if (!text) return "";
  return `${mark}${keyword} ${mark ? text.literals.replaceAll("\n", `\n${mark}`) : text.literals}\n`;
}

function printOriginal(mark: string, { context, msgid, plural }: Entry): string {
  return (
    printField(mark, "msgctxt", context) +
    printField(mark, "msgid", msgid) +
    printField(mark, "msgid_plural", plural)
  );
}

function printLines(mark: string, lines: readonly string[]): string {
  return lines.length ? `${mark}${lines.join(`\n${mark}`)}\n` : "";
}

/** The lines of an entry's context, msgid and plural. */
export function originalLines(entry: Entry): string[] {
  return printOriginal("", entry).trimEnd().split("\n");
}

/** The lines above an entry, in GNU's order. */
function printComments(
  { comments, notes, references, flags, previous }: Comments,
  obsolete: boolean,
): string {
  return (
    printLines("", comments) +
    printLines("", notes) +
    printLines("", references) +
    (flags.length ? `#, ${flags.join(", ")}\n` : "") +
    printLines(obsolete ? "#~| " : "#| ", previous)
  );
}

function printEntry(entry: Entry): string {
  const { plural, forms, obsolete } = entry;
  const mark = obsolete ? "#~ " : "";
  const translation = forms.map((form, i) => printField(mark, plural ? `msgstr[${i}]` : "msgstr", form));
  return printComments(entry, obsolete) + printOriginal(mark, entry) + translation.join("");
}

/** The text of a `.po` file. */
export function printPo({ header, messages, trailer }: Po): string {
  const blocks = [
    header && printEntry(header),
    ...messages.map(printEntry),
    trailer && printComments(trailer, false),
  ];
  return blocks.filter(Boolean).join("\n");
}
