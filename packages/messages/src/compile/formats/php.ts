import { type Flaw, gatherArguments, type Placeholder, positionOf } from "../../format/placeholders.ts";
import { type Language, PRINTF_HINTS, typeIn } from "./language.ts";

/** The flag `'` makes the byte after it the padding, as in `%'*10s`. */
const DIRECTIVE =
  /%%|%(?:(?<position>0*[1-9]\d*)\$)?(?:[- 0]|'[\0-\x7F]){0,999}\d*(?:\.\d+)?l?(?<letter>[^]?)/g;
const TYPES = { integer: "bdouxX", decimal: "ef", text: "s", character: "c" };

function* placeholders(format: string): Iterable<Placeholder | Flaw> {
  for (const { 0: text, groups } of format.matchAll(DIRECTIVE)) {
    if (text === "%%") continue;
    const type = typeIn(TYPES, groups!.letter!);
    yield type ? { text, name: positionOf(groups!.position), type } : { flaw: "syntax", text };
  }
}

/** `php-format`, in which numbered and plain placeholders may mix. */
export const php: Language = {
  name: "PHP",
  read: (format) => gatherArguments(placeholders(format), true),
  hints: PRINTF_HINTS,
  rareForm: { mayOmit: () => true },
};
