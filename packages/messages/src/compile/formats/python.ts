import { ANY_TYPE, type Flaw, gatherArguments, type Placeholder } from "../../format/placeholders.ts";
import { type Language, typeIn } from "./language.ts";

/** What follows the `%` and the name. */
const CONVERSION = /[-+ #0]*(?<width>\*|\d*)(?:\.(?<precision>\*|\d*))?[hlL]?(?<letter>[^]?)/y;
const TYPES = { integer: "diouxX", decimal: "eEfgG", text: "sr", character: "c", none: "%" };

/** Where the name in parentheses at `start` ends, which is `start` if there is none. Parentheses nest. */
function endOfName(format: string, start: number): number {
  if (format[start] !== "(") return start;
  let depth = 0;
  for (let i = start; i < format.length; i++) {
    if (format[i] === "(") depth++;
    else if (format[i] === ")" && --depth === 0) return i + 1;
  }
  return start;
}

function* placeholders(format: string): Iterable<Placeholder | Flaw> {
  let start = format.indexOf("%");
  while (start >= 0) {
    const nameEnd = endOfName(format, start + 1);
    const name = nameEnd > start + 1 ? format.slice(start, nameEnd) : undefined;
    CONVERSION.lastIndex = nameEnd;
    const { width, precision = "", letter } = CONVERSION.exec(format)!.groups!;
    const text = format.slice(start, CONVERSION.lastIndex);
    start = format.indexOf("%", CONVERSION.lastIndex);

    for (const size of [width, precision]) if (size === "*") yield { text, type: "integer" };
    const type = typeIn(TYPES, letter!);
    if (!type) yield { flaw: "syntax", text };
    else if (type === "text" && /^0+$/.test(precision)) yield { text, name, type: ANY_TYPE };
    else if (type !== "none" || name) yield { text, name, type };
  }
}

/** `python-format`, for the operator `%`. It raises an error unless a tuple is used up, but a mapping need not be. */
export const python: Language = {
  name: "Python",
  read: (format) => gatherArguments(placeholders(format)),
  hints: {
    syntax: "Python cannot number arguments, and a percent sign is %%",
    mixed: "Name all arguments, as in %(count)d, or none",
    order: "To change the order, the program must name them, as in %(count)d",
  },
  rareForm: { mayOmit: (name) => typeof name === "string", anyType: ANY_TYPE },
};
