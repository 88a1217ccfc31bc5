import { readdirSync } from "node:fs";
import { addCatalog, createTranslator } from "@loc/messages";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

const TEMPLATE =
  'msgid ""\nmsgstr "Language: \\n"\n\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n';
const COUNTS = Array.from({ length: 1200 }, (_, count) => count);

/** The form that a new catalog gives each count, and how many forms its message has. */
function formsIn(po: string): string | undefined {
  if (!po.includes("nplurals=")) return undefined;
  addCatalog("new", "en", po.replace(/^msgstr\[(\d)\] .*/gm, 'msgstr[$1] "$1"'));
  const { ngettext } = createTranslator({ domain: "new", locale: "en_US.UTF-8" });
  return `${po.match(/^msgstr\[/gm)!.length}: ${COUNTS.map((count) => ngettext("a", "b", count)).join("")}`;
}

function askMsginit(language: string): string | undefined {
  const script = `cat > t.pot; msginit --no-translator -i t.pot -o - -l ${language}`;
  return formsIn(runScript([], "", script, TEMPLATE).lines.join("\n"));
}

/** CLDR's forms are numbered in the order of their names. */
function askCldr(language: string): string | undefined {
  const tag = language.replace("_", "-");
  if (!Intl.PluralRules.supportedLocalesOf(tag).length) return undefined;
  const rules = new Intl.PluralRules(tag);
  const taken = COUNTS.map((count) => rules.select(count));
  // Breton's catalogs have a form for the millions too.
  const used = language === "br" ? [...taken, "many"] : taken;
  const names = ["zero", "one", "two", "few", "many", "other"].filter((name) => used.includes(name));
  return `${names.length}: ${taken.map((name) => names.indexOf(name)).join("")}`;
}

let languages: string[] = [];
let added: string[] | undefined;

/** One run adds them all. */
function addAll(): string[] {
  const flags = languages.map((language) => `--add ${language}`).join(" ");
  const print = `for l in ${languages.join(" ")}; do cat $l/*/t.po; echo ==; done`;
  const script = `cat > t.pot; "$@" catalogs . --template t.pot ${flags} > /dev/null && ${print}`;
  return runScript(LOC, "", script, TEMPLATE).lines.join("\n").split("\n==\n");
}

/** `loc catalogs --add` gives each installed language msginit's plural rule, or CLDR's where msginit has none. */
export default {
  *cases() {
    const installed = readdirSync("/usr/share/locale").filter((name) =>
      /^[a-z]{2,3}(_[A-Z]{2})?$/.test(name),
    );
    const rules = installed.map((language) => [language, askMsginit(language) ?? askCldr(language)] as const);
    const known = rules.filter(([, forms]) => forms);
    languages = known.map(([language]) => language);
    for (const [language, forms] of known) yield ["C", [language], forms];
  },
  ask: (_, language) => formsIn((added ??= addAll())[languages.indexOf(language)] ?? ""),
  recorded: 0,
} satisfies Suite<[language: string]>;
