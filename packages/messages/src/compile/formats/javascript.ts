import { type Flaw, gatherArguments, type Placeholder, positionOf } from "../../format/placeholders.ts";
import { type Language, PRINTF_HINTS, typeIn } from "./language.ts";

const DIRECTIVE = /%(?:(?<position>0*[1-9]\d*)\$)?[-+ 0I]*\d*(?:\.\d*)?(?<letter>[^]?)/g;
const TYPES = { integer: "bdoxX", decimal: "f", text: "s", character: "c", json: "j" };

function* placeholders(format: string): Iterable<Placeholder | Flaw> {
  for (const { 0: text, groups } of format.matchAll(DIRECTIVE)) {
    const { position, letter } = groups!;
    if (letter === "%") continue;
    const type = typeIn(TYPES, letter!);
    yield type ? { text, name: positionOf(position), type } : { flaw: "syntax", text };
  }
}

/** `javascript-format` */
export const javascript: Language = {
  name: "JavaScript",
  read: (format) => gatherArguments(placeholders(format)),
  hints: PRINTF_HINTS,
  rareForm: { mayOmit: () => true, anyType: "json" },
};
