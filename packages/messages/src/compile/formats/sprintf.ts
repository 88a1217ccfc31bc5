import { LocaleError } from "@loc/core";
import type { ArgumentName, Arguments, Flaw, Placeholder } from "../../format/placeholders.ts";
import { type Language, PRINTF_HINTS, typeIn } from "./language.ts";

/** Lists the arguments that a format reads, and throws a `LocaleError` for a bad one: `formatArguments` of `@loc/numeric`. */
export type FormatArguments = (format: string) => readonly { name: string | number; conversion: string }[];

const TYPES = { integer: "diuoxX*", decimal: "fFeEgG", text: "s", character: "c" };

/** Unlike C, `sprintf` can print one argument in several types. */
function gather(uses: ReturnType<FormatArguments>): Arguments {
  const gathered = new Map<ArgumentName, Placeholder[]>();
  for (const use of uses) {
    const name = typeof use.name === "string" ? `%(${use.name})` : use.name;
    const type = typeIn(TYPES, use.conversion) ?? use.conversion;
    const known = gathered.get(name) ?? [];
    if (known.every((other) => other.type !== type))
      gathered.set(name, [...known, { text: `%${use.conversion}`, name, type }]);
  }
  return gathered;
}

/** The formats of loc's own `sprintf`, for entries that have no format flag. */
export function sprintfLanguage(formatArguments: FormatArguments): Language {
  return {
    name: "sprintf",
    read(format): Arguments | Flaw {
      try {
        return gather(formatArguments(format));
      } catch (error) {
        if (error instanceof LocaleError) return { flaw: "other", text: error.message.replace(/\.$/, "") };
        throw error;
      }
    },
    hints: PRINTF_HINTS,
    rareForm: { mayOmit: () => true },
    readsSingular: true,
  };
}
