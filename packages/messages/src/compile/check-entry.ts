import { CONTEXT_END } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/po/parse-entry.ts";
import type { FaultScanner } from "./fault-scanner.ts";

/** An entry's msgid, without its context. */
export const msgidOf = ({ key }: Entry): string => key.slice(key.indexOf(CONTEXT_END) + 1);

/** Lists the problems of each form, with its keyword and at its line. */
export function reportForms(
  entry: Entry,
  scanner: FaultScanner,
  find: (form: string, index: number) => string[],
): void {
  const { forms, plural, formsOffset, end } = entry;
  let starts: number[] | undefined;
  forms.forEach((form, index) => {
    for (const problem of find(form, index)) {
      starts ??= Array.from(
        scanner.text.slice(formsOffset, end).matchAll(/^[ \t]*msgstr/gm),
        (match) => match.index,
      );
      const keyword = plural === undefined ? "msgstr" : `msgstr[${index}]`;
      scanner.report(`${keyword} ${problem}`, formsOffset + (starts[index] ?? 0));
    }
  });
}

/** As `msgfmt` always does, checks that a translation begins and ends with a newline just where its msgid does. */
export function checkNewlines(entry: Entry, scanner: FaultScanner): void {
  const msgid = msgidOf(entry);
  if (!msgid) return;
  const compare = (text: string): string[] => {
    const verbs: string[] = [];
    if (text.startsWith("\n") !== msgid.startsWith("\n")) verbs.push("begin");
    if (text.endsWith("\n") !== msgid.endsWith("\n")) verbs.push("end");
    return verbs.map((verb) => `and msgid must both ${verb} with \\n, or neither`);
  };
  for (const problem of compare(entry.plural ?? msgid))
    scanner.report(`msgid_plural ${problem}`, entry.offset);
  reportForms(entry, scanner, compare);
}
