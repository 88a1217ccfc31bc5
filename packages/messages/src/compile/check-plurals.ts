import { LocaleError } from "@loc/core";
import type { Entry } from "../catalog/po/parse-entry.ts";
import { parsePluralForms } from "../plural/plural-rule.ts";
import { reportForms } from "./check-entry.ts";
import type { FaultScanner } from "./fault-scanner.ts";
import { FormUsage } from "./form-usage.ts";

const NO_RULE =
  'the header needs a line such as "Plural-Forms: nplurals=2; plural=n != 1;\\n" for the plural messages';

const headerOf = (entries: readonly Entry[]): Entry | undefined => entries.find(({ key }) => !key);

function ruleOffset({ formsOffset, end }: Entry, scanner: FaultScanner): number {
  return formsOffset + Math.max(scanner.text.slice(formsOffset, end).indexOf("nplurals"), 0);
}

function checkFormCount({ forms, formsOffset }: Entry, wanted: number, scanner: FaultScanner): void {
  if (forms.length === wanted) return;
  const found = `${forms.length} ${forms.length > 1 ? "forms" : "form"}`;
  scanner.report(`nplurals is ${wanted}, but this message has ${found}`, formsOffset);
}

function checkEmptyForms(entry: Entry, usage: FormUsage, scanner: FaultScanner): void {
  reportForms(entry, scanner, (form, index) => {
    const count = usage.firstCount(index);
    return form || count === undefined ? [] : [`is empty, so nothing is shown for n = ${count}`];
  });
}

/** Checks the header's plural rule, and that each plural message has the forms that it needs. Gives a sound rule's usage. */
export function checkPlurals(entries: readonly Entry[], scanner: FaultScanner): FormUsage | undefined {
  const header = headerOf(entries);
  const plurals = entries.filter(({ plural }) => plural !== undefined);
  const fail = (problem: string): never =>
    scanner.fail(problem, header ? ruleOffset(header, scanner) : plurals[0]!.offset);

  const rule = scanner.attempt(() => {
    const stated = parsePluralForms(header?.forms[0] ?? "", fail);
    return !stated && plurals.length ? fail(NO_RULE) : stated;
  });
  if (!rule) return undefined;
  const usage = scanner.attempt(() => new FormUsage(rule, fail));
  for (const entry of plurals) {
    checkFormCount(entry, rule.forms, scanner);
    if (usage) checkEmptyForms(entry, usage, scanner);
  }
  return usage;
}

/** The usage of the header's plural rule, if that is sound. Nothing is reported. */
export function peekAtPlurals(entries: readonly Entry[]): FormUsage | undefined {
  const fail = (problem: string): never => {
    throw new LocaleError("EINVAL", problem);
  };
  try {
    const rule = parsePluralForms(headerOf(entries)?.forms[0] ?? "", fail);
    return rule && new FormUsage(rule, fail);
  } catch (error) {
    if (error instanceof LocaleError) return undefined;
    throw error;
  }
}
