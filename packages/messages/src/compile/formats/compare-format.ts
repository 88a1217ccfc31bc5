import { quote } from "@loc/core";
import type { ArgumentName, Arguments, Flaw, Placeholder } from "../../format/placeholders.ts";
import type { Language } from "./language.ts";

/** Lists the problems of one form. A rare form stands for so few counts that it can spell them out. */
export type FormCheck = (form: string, isRare: boolean) => string[];

/** A msgid, or its plural, as a language reads it. */
interface Original {
  readonly language: Language;
  readonly keyword: "msgid" | "msgid_plural";
  /** What a translation has to use. */
  readonly needed: Arguments;
  /** What it may use. */
  readonly given: Arguments;
}

const describe = (name: ArgumentName): string => (typeof name === "string" ? name : `argument ${name}`);
const withHint = (problem: string, hint: string | undefined): string =>
  hint ? `${problem}. ${hint}` : problem;

/** Ends a sentence that begins with the text's keyword. */
export function describeFlaw({ flaw, text }: Flaw, { name, hints }: Language): string {
  if (flaw === "other") return `is a bad format. ${text}`;
  const reasons = {
    syntax: withHint("is no placeholder", hints.syntax),
    mixed: withHint("mixes two styles", hints.mixed),
    conflict: "gives its argument a second type",
    gap: "skips an earlier argument",
  };
  return `is a bad ${name} format: ${quote(text)} ${reasons[flaw]}`;
}

function compareArguments(used: Arguments, original: Original, isRare: boolean): string[] {
  const { language, keyword, needed, given } = original;
  const { anyType, mayOmit } = language.rareForm;
  const fit = (a: Placeholder, b: Placeholder): boolean =>
    a.type === b.type || (isRare && (a.type === anyType || b.type === anyType));

  const problems: string[] = [];
  for (const [name, ours] of used) {
    const theirs = given.get(name);
    if (!theirs) {
      problems.push(`uses ${describe(name)}, which ${keyword} lacks`);
      continue;
    }
    const odd = ours.find((placeholder) => !theirs.some((other) => fit(placeholder, other)));
    if (!odd) continue;
    const problem = `has ${odd.text} for ${describe(name)}, where ${keyword} has ${theirs[0]!.text}`;
    const mayBeSwapped = typeof name === "number" && given.size > 1;
    problems.push(withHint(problem, mayBeSwapped ? language.hints.order : undefined));
  }
  for (const name of needed.keys()) {
    if (!used.has(name) && !(isRare && mayOmit(name))) problems.push(`leaves out ${describe(name)}`);
  }
  return problems;
}

/** Makes the check of a message's forms in one language, or tells why the message is no format there. */
export function formCheck(language: Language, msgid: string, plural: string | undefined): FormCheck | Flaw {
  const source = plural ?? msgid;
  const needed = language.read(source, false);
  if ("flaw" in needed) return needed;
  const singular = language.readsSingular && plural !== undefined ? language.read(msgid, false) : needed;
  if ("flaw" in singular) return singular;
  const keyword = plural === undefined ? "msgid" : "msgid_plural";
  const original: Original = { language, keyword, needed, given: new Map([...singular, ...needed]) };

  return (form, isRare) => {
    const used = language.read(form, true);
    if ("flaw" in used) return [describeFlaw(used, language)];
    if (isRare && language.rareForm.isFree) return [];
    const problem = language.findProblem?.(form, source);
    return problem ? [problem] : compareArguments(used, original, isRare);
  };
}
