import { EMPTY, type Entry, NO_COMMENTS } from "./entry.ts";
import { textOf } from "./literals.ts";

/** Finds the name of the charset in a header. */
export const CHARSET_NAME = /(?<=charset=)[^\s;\\"]+/;

/** The Content-Type of what loc writes anew. */
export const UTF8_TYPE = "text/plain; charset=UTF-8";

const ENGLISH_FORMS = 2;

const fieldValue = (name: string): RegExp => new RegExp(`(?<=^${name}:).*`, "im");

/** The value of a field such as `Plural-Forms`. */
export function fieldOf(header: Entry | undefined, name: string): string | undefined {
  return fieldValue(name)
    .exec(header?.forms[0]!.value ?? "")?.[0]
    .trim();
}

/** A header in which a field has a value. The other fields stay, in their order. */
export function withField(header: Entry, name: string, value: string): Entry {
  const old = fieldOf(header, name);
  if (old === value) return header;
  const text = header.forms[0]!.value;
  const changed =
    old === undefined
      ? `${text.replace(/[^\n]$/, "$&\n")}${name}: ${value}\n`
      : text.replace(fieldValue(name), () => ` ${value}`);
  return { ...header, forms: [textOf(changed)] };
}

/** A header with no field. */
export const BLANK_HEADER: Entry = {
  ...NO_COMMENTS,
  line: 1,
  context: undefined,
  msgid: EMPTY,
  plural: undefined,
  forms: [EMPTY],
  obsolete: false,
};

/** How many plural forms a header asks for. One that says nothing, or nonsense, gets those of English. */
export function countOfForms(header: Entry | undefined): number {
  return Number(/nplurals=\s*(\d\d?)\b/.exec(header?.forms[0]!.value ?? "")?.[1]) || ENGLISH_FORMS;
}
