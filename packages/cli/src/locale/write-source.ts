import {
  bundledSource,
  type Category,
  categoryNames,
  CHAR_MAX,
  CODESET,
  completeKeywords,
  folderName,
  type Keyword,
  type KeywordValue,
  type Locale,
  localeOrigin,
  nl_langinfo,
} from "@loc/core";
import { loadCategory } from "../load-category.ts";

const LINE_LENGTH = 100;

/** Writes by its name whatever cannot be seen, or could not be told from a plain space. */
function writeString(text: string): string {
  const named = (character: string): string => {
    const hex = character.codePointAt(0)!.toString(16).toUpperCase();
    return `<U${hex.padStart(hex.length > 4 ? 8 : 4, "0")}>`;
  };
  return `"${text.replace(/["<>\\]/g, "\\$&").replace(/(?! )[\p{C}\p{Z}]/gu, named)}"`;
}

function writeLine(keyword: string, operands: readonly string[]): string {
  const lines = [keyword.padEnd(18)];
  operands.forEach((operand, i) => {
    if (i && lines.at(-1)!.length + operand.length > LINE_LENGTH) lines.push(" ".repeat(18));
    lines[lines.length - 1] +=
      `${lines.at(-1)!.endsWith(";") ? "" : " "}${operand}${i < operands.length - 1 ? ";" : ""}`;
  });
  return lines.join("\\\n");
}

function writeKeyword(name: string, { type, syntax }: Keyword, value: KeywordValue): string[] {
  const list = typeof value === "object" ? value : [value];
  if (syntax === "per-category")
    return list.flatMap((text, i) =>
      text ? writeLine(name, [writeString(`${text}`), categoryNames()[i]!]) : [],
    );
  // A source's 0 is the stored -1, and its lone -1 is no sizes at all.
  if (type === "grouping")
    return [writeLine(name, list.length ? list.map((size) => `${size === -1 ? 0 : size}`) : ["-1"])];
  const operands = list.map((entry) =>
    typeof entry === "string" ? writeString(entry) : `${type === "char" && entry === CHAR_MAX ? -1 : entry}`,
  );
  return operands.length ? [writeLine(name, operands)] : [];
}

/** Whether a source may write a value. Some defaults are values that it may not, such as an empty country code. */
function isWritable(category: Category, name: string, value: KeywordValue): boolean {
  const { default: fallback, ...keyword } = category.keywords![name]!;
  const refuse = (): never => {
    throw new RangeError(name);
  };
  try {
    completeKeywords({ ...category, keywords: { [name]: keyword } }, { [name]: value }, refuse);
    return true;
  } catch {
    return fallback === undefined;
  }
}

/** `copy` names a source, which has no codeset: `de_DE` for `de_DE.UTF-8`. */
function copiedName(category: Category, locale: Locale): string {
  const { source, name } = localeOrigin(category.name, locale);
  if (source === "built-in") return "POSIX";
  return bundledSource.find(folderName(name)) && source !== "private" ? name.replace(/\.[^@]*/, "") : name;
}

function sectionLines(category: Category, locale: Locale): string[] {
  const { keywords } = category;
  const copy = `copy ${writeString(copiedName(category, locale))}`;
  const data = keywords && category.data(locale);
  if (!data || data === category.c) return [copy];
  // A few legacy locales keep both a text and their codeset's approximation of it.
  if (Object.keys(data).some((member) => !Object.hasOwn(keywords, member)))
    return ["# This has more than its keywords can say. To edit it, begin with the locale in UTF-8.", copy];
  return Object.entries(keywords).flatMap(([name, keyword]) =>
    isWritable(category, name, data[name]!) ? writeKeyword(name, keyword!, data[name]!) : [],
  );
}

function writeSection(category: Category, locale: Locale): string {
  return [category.name, ...sectionLines(category, locale), `END ${category.name}\n`].join("\n");
}

/** An editable source of a locale: every keyword written out, and a `copy` for the tables. */
export async function writeSource(locale: Locale): Promise<string> {
  const categories = await Promise.all(categoryNames().map(loadCategory));
  const codeset = nl_langinfo(CODESET, locale);
  const header = [
    `# The locale ${writeString(locale.name)}. Edit it, and compile it with: loc localedef -i FILE NAME.json`,
    // The C locale's ASCII is no codeset of a definition.
    ...(codeset === "UTF-8" || codeset === "ANSI_X3.4-1968" ? [] : [`# loc-codeset: ${codeset}`]),
    "",
  ];
  return [header.join("\n"), ...categories.map((category) => writeSection(category, locale))].join("\n");
}
