import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { quote } from "@loc/core";
import { compileCatalog } from "@loc/messages/compile";
import { systemPath } from "../file-names.ts";
import { whileWriting } from "../system-error.ts";
import { writeAtomically } from "../write-atomically.ts";
import { isTaken, type Place, placeOf } from "./catalog-folder.ts";
import { untranslated } from "./merge-entry.ts";
import { pluralFormsOf } from "./plural-rules.ts";
import { UTF8 } from "./po/charsets.ts";
import type { Entry } from "./po/entry.ts";
import { BLANK_HEADER, fieldOf, UTF8_TYPE, withField } from "./po/header.ts";
import { printPo } from "./po/print-po.ts";
import type { Template } from "./read-template.ts";

/** A catalog that is yet to be written. */
export interface NewCatalog extends Place {
  readonly text: string;
}

/** A language, then a script, a country and a modifier if need be. */
const LANGUAGE = /^[a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\d{3}))?(@[a-z]+)?$/;

/** The name of a language's folder: `pt-BR` and `pt_BR.UTF-8` are `pt_BR`, which serves both. */
function folderOf(language: string): string {
  const name = language.replace(/\.[\w-]+(?=@|$)/, "").replaceAll("-", "_");
  if (LANGUAGE.test(name)) return name;
  throw new Error(`${quote(language)} is no language's code. Write one such as de, pt_BR or sr@latin.`);
}

function headerFor(language: string, pluralForms: string, template: Template): Entry {
  // GNU's msgfmt --check warns of each of the empty fields that is missing.
  const fields = {
    "Project-Id-Version": template.domain,
    "PO-Revision-Date": "",
    "Last-Translator": "",
    "Language-Team": "",
    Language: language,
    "MIME-Version": "1.0",
    "Content-Type": UTF8_TYPE,
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": pluralForms,
  };
  const project = fieldOf(template.header, "Project-Id-Version");
  if (project && project !== "PACKAGE VERSION") fields["Project-Id-Version"] = project;
  const blank: Entry = { ...(template.header ?? BLANK_HEADER), flags: [] };
  return Object.entries(fields).reduce((header, [name, value]) => withField(header, name, value), blank);
}

function checkRule(header: Entry, pluralForms: string): void {
  const [fault] = compileCatalog(printPo({ header, messages: [] }), { check: true }).faults;
  if (fault) throw new Error(`--plural-forms: ${fault.message}.`);
  if (!/^nplurals=\s*[1-9]\d?;\s*plural=.+$/.test(pluralForms))
    throw new Error("--plural-forms takes a rule such as 'nplurals=2; plural=n != 1;'.");
}

/** Makes the catalog with which a language starts, as `msginit` does. Nothing is written yet. */
export function startCatalog(folder: string, name: string, template: Template, rule?: string): NewCatalog {
  const place = placeOf(folder, folderOf(name), template.domain);
  if (isTaken(place.po)) throw new Error(`${place.po} exists already. --update brings it up to date.`);
  // It may be the only copy of the translations, and --compile would replace it.
  if (isTaken(place.mo))
    throw new Error(`${place.mo} exists already. Put its .po file beside it, or remove it.`);
  const pluralForms = rule ?? pluralFormsOf(place.language);
  if (pluralForms === undefined) {
    throw new Error(
      `loc knows no plural rule for ${name}. Give one, as in --plural-forms 'nplurals=2; plural=n != 1;'.`,
    );
  }
  const header = headerFor(place.language, pluralForms, template);
  if (rule !== undefined) checkRule(header, rule);
  const messages = template.messages.map((message) => untranslated(message, header));
  return { ...place, text: printPo({ header, messages }) };
}

/** Writes a new catalog, and its folders. */
export async function writeNewCatalog({ po, text }: NewCatalog): Promise<void> {
  await whileWriting(po, async () => void mkdirSync(systemPath(dirname(po)), { recursive: true }));
  await writeAtomically(po, UTF8.encode(text));
}
