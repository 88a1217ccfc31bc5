import { CONTEXT_END } from "../catalog/catalog.ts";
import type { Entry } from "../catalog/po/parse-entry.ts";
import { type FormatArguments, formatCheck } from "./check-format.ts";
import type { CountsOfForms } from "./check-plurals.ts";
import type { FaultScanner } from "./fault-scanner.ts";

/** A form for more counts than this cannot spell them out, as "one file" or a dual does. */
const FEW_COUNTS = 4;

const msgidOf = ({ key }: Entry): string => key.slice(key.indexOf(CONTEXT_END) + 1);

/** Lists the problems of each form, with its keyword and at its line. */
function reportForms(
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
  const compare = (text: string): string[] =>
    Object.entries({ begin: 0, end: -1 })
      .filter(([, at]) => (text.at(at) === "\n") !== (msgid.at(at) === "\n"))
      .map(([verb]) => `and msgid must both ${verb} with \\n, or neither`);
  for (const problem of compare(entry.plural ?? msgid))
    scanner.report(`msgid_plural ${problem}`, entry.offset);
  reportForms(entry, scanner, compare);
}

/** Checks that no form that a count takes is empty, and, given `formatArguments`, that each suits the msgid's arguments. */
export function checkForms(
  entry: Entry,
  counts: CountsOfForms,
  formatArguments: FormatArguments | undefined,
  scanner: FaultScanner,
): void {
  const msgid = msgidOf(entry);
  const check = msgid && formatArguments && formatCheck(entry, msgid, formatArguments);
  reportForms(entry, scanner, (form, index) => {
    const taken = entry.plural === undefined ? undefined : (counts.get(index) ?? []);
    if (!form) return taken?.length ? [`is empty, so nothing is shown for n = ${taken[0]}`] : [];
    return check ? check(form, !!taken && taken.length <= FEW_COUNTS) : [];
  });
}
