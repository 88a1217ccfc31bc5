import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { libc, selectLocale } from "@loc/glibc";

const CATEGORIES = { LC_TIME: 2, LC_MESSAGES: 5 };

const dcgettext = libc("const char *dcgettext(const char *, const char *, int)");
const dcngettext = libc(
  "const char *dcngettext(const char *, const char *, const char *, unsigned long, int)",
);
const textdomain = libc("const char *textdomain(const char *)");
const bindtextdomain = libc("const char *bindtextdomain(const char *, const char *)");
const bindCodeset = libc("const char *bind_textdomain_codeset(const char *, const char *)");

/** The categories that have catalogs. */
export type CatalogCategory = keyof typeof CATEGORIES;

/** A msgid, with its context before `\x04` if it has one, and for a plural message a count in decimal. */
export type Question = readonly [key: string, count?: string];

/** The `msgid_plural` of every question. A look-up ignores it. */
export const PLURAL = "untranslated plural";

/** Runs a callback with a variable set, for glibc and for loc alike. */
export function withVariable<T>(name: string, value: string, run: () => T): T {
  const before = process.env[name];
  process.env[name] = value;
  try {
    return run();
  } finally {
    if (before === undefined) Reflect.deleteProperty(process.env, name);
    else process.env[name] = before;
  }
}

/** glibc's answers, in UTF-8 whatever the locale. */
export function askGlibc(
  locale: string,
  language: string,
  domain: string,
  questions: readonly Question[],
  category: CatalogCategory = "LC_MESSAGES",
): string[] {
  selectLocale(locale);
  bindCodeset(domain, "UTF-8");
  // This empties glibc's cache of translations, which does not notice LANGUAGE.
  textdomain("messages");
  return withVariable("LANGUAGE", language, () =>
    questions.map(([key, count]) => {
      const answer: string = count
        ? dcngettext(domain, key, PLURAL, BigInt(count), CATEGORIES[category])
        : dcgettext(domain, key, CATEGORIES[category]);
      // C's pgettext is a macro that does the same.
      return answer === key ? key.slice(key.indexOf("\x04") + 1) : answer;
    }),
  );
}

/** A temporary folder, which is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "loc-messages-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

let root: string | undefined;

/** Compiles a `.po` file with `msgfmt`, to where glibc finds it. Gives the path, or `undefined` if it is refused. */
export function install(
  domain: string,
  language: string,
  po: string | Uint8Array,
  ...options: string[]
): string | undefined {
  const folder = join((root ??= scratchFolder()), language, "LC_MESSAGES");
  const path = join(folder, `${domain}.mo`);
  mkdirSync(folder, { recursive: true });
  bindtextdomain(domain, root);
  const { status, error } = spawnSync("msgfmt", [...options, "-o", path, "-"], { input: po });
  if (error) throw new Error("Cannot run msgfmt: apt-get install gettext", { cause: error });
  return status === 0 ? path : undefined;
}

/** The header entry of a `.po` file. */
export function poHeader(charset = "UTF-8", pluralForms = "nplurals=2; plural=n != 1;"): string {
  return `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${pluralForms}\\n"\n\n`;
}
