import type { Entry } from "../catalog/po/parse-entry.ts";
import { parsePluralForms } from "../plural/plural-rule.ts";
import type { FaultScanner } from "./fault-scanner.ts";

/** The counts on which a rule is tried. Some languages have a form for the millions. */
const COUNTS = /* @__PURE__ */ Array.from({ length: 1010 }, (_, i) =>
  BigInt(i > 1000 ? (i - 1000) * 1e6 : i),
);

/** The counts that take each form, out of those tried. */
export type CountsOfForms = ReadonlyMap<number, readonly bigint[]>;

/** Checks the header's plural rule, and that each plural message has the forms that it needs. */
export function checkPlurals(entries: readonly Entry[], scanner: FaultScanner): CountsOfForms {
  const header = entries.find(({ key }) => !key);
  const plurals = entries.filter(({ plural }) => plural !== undefined);
  const counts = new Map<number, bigint[]>();
  const ruleOffset = (): number => {
    const at = scanner.text.slice(header!.formsOffset, header!.end).indexOf("nplurals");
    return header!.formsOffset + Math.max(at, 0);
  };
  const failInRule = (problem: string): never => scanner.fail(problem, ruleOffset());

  let wanted: number | undefined;
  scanner.attempt(() => {
    const rule = parsePluralForms(header?.forms[0] ?? "", failInRule);
    if (!rule && plurals.length) {
      const problem =
        'the header needs a line such as "Plural-Forms: nplurals=2; plural=n != 1;\\n" for the plural messages';
      scanner.fail(problem, header ? ruleOffset() : plurals[0]!.offset);
    }
    if (!rule) return;
    wanted = rule.forms;
    for (const count of COUNTS) {
      let form: number;
      try {
        form = Number(rule.expression(count));
      } catch {
        return failInRule(`the plural rule divides by zero for n = ${count}`);
      }
      if (form >= wanted)
        failInRule(`the plural rule gives form ${form} for n = ${count}, but nplurals is ${wanted}`);
      if (!counts.get(form)?.push(count)) counts.set(form, [count]);
    }
  });

  for (const { forms, formsOffset } of plurals) {
    if (wanted !== undefined && forms.length !== wanted)
      scanner.report(
        `nplurals is ${wanted}, but this message has ${forms.length} ${forms.length > 1 ? "forms" : "form"}`,
        formsOffset,
      );
  }
  return counts;
}
