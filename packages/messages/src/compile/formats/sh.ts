import { type Flaw, gatherArguments, type Placeholder } from "../../format/placeholders.ts";
import type { Language } from "./language.ts";

/** `envsubst` fills in these two forms, and none such as `$1` or `${name:-default}`. */
const VARIABLE = /\$(?:(?<bare>[A-Za-z_]\w*)|\{(?<braced>[A-Za-z_]\w*)\}|\S{0,20})/g;

function* placeholders(format: string): Iterable<Placeholder | Flaw> {
  for (const { 0: text, groups } of format.matchAll(VARIABLE)) {
    const variable = groups!.bare ?? groups!.braced;
    yield variable ? { text, name: `$${variable}`, type: "text" } : { flaw: "syntax", text };
  }
}

/** `sh-format` */
export const sh: Language = {
  name: "shell",
  read: (format) => gatherArguments(placeholders(format)),
  hints: { syntax: "Write a variable as $name or ${name}" },
  rareForm: { mayOmit: () => true },
};
