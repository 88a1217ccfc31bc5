// The rules come from Unicode's CLDR, through Intl.PluralRules. The packages that list gettext's rules are not exact:
// plural-forms 0.5 differs from msginit for pt_BR and tr and has no valid C for jv, and pofile-ts 4 gives pl "n != 1".
import { addCatalog, createTranslator } from "@loc/messages";

const ONE_AND_OTHERS = "nplurals=2; plural=(n != 1);";

/** Where GNU's msginit, and so most catalogs, keep to a rule other than CLDR's. */
const CUSTOMS = new Map([
  ["ga", "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;"],
  ["he", ONE_AND_OTHERS],
  ["lv", "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);"],
  ["pt", ONE_AND_OTHERS],
  ["pt_BR", "nplurals=2; plural=(n > 1);"],
]);

/** The ways in which languages group counts, each named by a language that does so. */
const RULES: Readonly<Record<string, string>> = {
  Japanese: "nplurals=1; plural=0;",
  English: ONE_AND_OTHERS,
  French: "nplurals=2; plural=(n > 1);",
  Icelandic: "nplurals=2; plural=(n%10!=1 || n%100==11);",
  Filipino: "nplurals=2; plural=(n%10==4 || n%10==6 || n%10==9);",
  Tamazight: "nplurals=2; plural=(n>=2 && (n<11 || n>99));",
  Czech: "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;",
  Colognian: "nplurals=3; plural=(n==0 ? 0 : n==1 ? 1 : 2);",
  Lithuanian: "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);",
  Polish: "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
  Romanian: "nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;",
  Russian:
    "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
  Sami: "nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);",
  Tachelhit: "nplurals=3; plural=(n<=1 ? 0 : n<=10 ? 1 : 2);",
  Gaelic: "nplurals=4; plural=(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3);",
  Manx: "nplurals=4; plural=(n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3);",
  Slovenian: "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);",
  Breton:
    "nplurals=5; plural=(n!=0 && n%1000000==0 ? 3 : n%100/10==1 || n%100/10==7 || n%100/10==9 ? 4 : " +
    "n%10==1 ? 0 : n%10==2 ? 1 : n%10==3 || n%10==4 || n%10==9 ? 2 : 4);",
  Maltese:
    "nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4);",
  Arabic:
    "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);",
  Cornish:
    "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n%20==2 || n%1000000==100000 || " +
    "(n%1000==0 && n%100000!=0 && (n%100000<=20000 || n%20000==0)) ? 2 : n%20==3 ? 3 : n%20==1 ? 4 : 5);",
  Welsh: "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);",
};

/** These stop short of a million, for which CLDR gives French and Spanish a form that their catalogs do without. */
const COUNTS = Array.from({ length: 1200 }, (_, count) => count);
const MOST_FORMS = 6;

/** For each count, the least one that takes the same form. */
function groupsOf(formOf: (count: number) => string): string {
  const forms = COUNTS.map(formOf);
  return forms.map((form) => forms.indexOf(form)).join();
}

/** Has gettext itself evaluate a rule, on a message whose forms are their own numbers. */
function evaluate(rule: string): (count: number) => string {
  const forms = Array.from({ length: MOST_FORMS }, (_, form) => `msgstr[${form}] "${form}"`);
  const po = ['msgid ""', `msgstr "Plural-Forms: ${rule}"`, 'msgid "one"', 'msgid_plural "more"', ...forms];
  addCatalog("plural-rules", "en", po.join("\n"));
  const { ngettext } = createTranslator({ domain: "plural-rules", locale: "en_US.UTF-8" });
  return (count) => ngettext("one", "more", count);
}

/** The `Plural-Forms` of a language such as `de`, `pt_BR` or `sr@latin`, or `undefined` if it is not known. */
export function pluralFormsOf(name: string): string | undefined {
  const [language] = name.split(/[_.@]/) as [string];
  const custom = CUSTOMS.get(name.replace(/[.@].*/, "")) ?? CUSTOMS.get(language);
  if (custom) return custom;
  // For a language that it lacks, Intl would answer with the host's rule.
  if (!Intl.PluralRules.supportedLocalesOf(language).length) return undefined;
  const cldr = new Intl.PluralRules(language);
  const groups = groupsOf((count) => cldr.select(count));
  return Object.values(RULES).find((rule) => groupsOf(evaluate(rule)) === groups);
}
