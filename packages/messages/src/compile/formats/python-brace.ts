// `python-brace-format`, for `str.format`. A translation must pass two checks: GNU's, which wants each field as the
// msgid writes it but knows only some fields, and one by Python's whole grammar, which compares only the arguments.
import { type Flaw, gatherArguments, type Placeholder } from "../../format/placeholders.ts";
import type { Language } from "./language.ts";

const IDENTIFIER = String.raw`[A-Za-z_]\w*`;
const KEY = String.raw`(?:${IDENTIFIER}|\d+)`;
const PATH = String.raw`${KEY}(?:\.${IDENTIFIER}|\[${KEY}\]){0,99}`;
const NESTED_SPEC = String.raw`\{(?:\{|${PATH}\})`;
const STANDARD_SPEC = String.raw`(?!\{)(?:[\0-\x7F]?[<>=^])?[-+ ]?#?\d*(?:\.\d*)?[bcdoxXneEfFgG%]?`;
const GNU_FIELD = new RegExp(
  String.raw`\{\{|\{(?:${PATH}(?::(?:${NESTED_SPEC}|${STANDARD_SPEC}))?(?<end>\})?)?`,
  "g",
);

function* gnuFields(format: string): Iterable<Placeholder | Flaw> {
  for (const { 0: text, groups, index } of format.matchAll(GNU_FIELD)) {
    if (groups!.end) yield { text, name: text, type: "field" };
    else if (text !== "{{") yield { flaw: "syntax", text: format.slice(index, index + text.length + 1) };
  }
}

const ACCESSORS = String.raw`(?:\.[^{}!:.[]+|\[[^{}\]]+\]){0,99}`;
const ANY_SPEC = String.raw`(?:[^{}]*\{[^{}]*\}){0,9}[^{}]*`;
const FIELD = new RegExp(
  String.raw`\{\{|\}\}|\{(?<argument>[^{}!:.[]*)${ACCESSORS}(?:![rsa])?(?::(?<spec>${ANY_SPEC}))?\}|(?<lone>[{}])`,
  "g",
);

/** Each field, and after it those within its format spec, as in `{price:{width}}`. */
function* matchFields(format: string): Iterable<RegExpExecArray> {
  for (const field of format.matchAll(FIELD)) {
    yield field;
    yield* matchFields(field.groups!.spec ?? "");
  }
}

function* fields(format: string): Iterable<Placeholder | Flaw> {
  let next = 0;
  let isNumbered = false;
  for (const { 0: text, groups } of matchFields(format)) {
    const { argument, lone } = groups!;
    if (lone) yield { flaw: "syntax", text };
    if (argument === undefined) continue;
    const isNumber = /^\d+$/.test(argument);
    isNumbered ||= isNumber;
    yield { text, name: `{${isNumber ? Number(argument) : argument || next++}}`, type: "field" };
    if (isNumbered && next > 0) yield { flaw: "mixed", text };
  }
}

const hints = {
  syntax: "Copy each field from the msgid, and write {{ or }} for a brace",
  mixed: "Number all fields, as in {0}, or none",
};

/** As GNU msgfmt checks it. */
export const gnuPythonBrace: Language = {
  name: "Python brace",
  read: (format) => gatherArguments(gnuFields(format)),
  hints,
  rareForm: { mayOmit: () => true, isFree: true },
};

/** As Python reads it, with `{}`, `{name!r}` and any format spec. */
export const pythonBrace: Language = {
  name: "Python brace",
  read: (format) => gatherArguments(fields(format)),
  hints,
  rareForm: { mayOmit: () => true },
  readsSingular: true,
};
