// C's printf. Of all languages, only this one matters at run time: macros expand in valid formats alone.
import { type Arguments, type Flaw, gatherArguments, type Placeholder, positionOf } from "./placeholders.ts";

/** Where a C format stands. A translation may have glibc's flag `I`, and Objective C has `%@`. */
export interface Dialect {
  readonly isTranslation: boolean;
  readonly isObjectiveC?: boolean;
}

const POSITION = String.raw`0*[1-9]\d*`;
const size = (name: string): string => String.raw`(?:(?<${name}>\*(?:${POSITION}\$)?)|\d*)`;

/** Matches at every `%`, so that a faulty directive is found too. */
export const C_DIRECTIVE = /* @__PURE__ */ new RegExp(
  String.raw`%(?:(?<position>${POSITION})\$)?(?<flags>[-+ #0'I]*)${size("width")}(?:\.${size("precision")})?` +
    String.raw`(?:<(?<macro>PRI(?<macroLetter>[diouxX])(?<bits>(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR))>` +
    String.raw`|(?<modifiers>[hlLqjzZt]*)(?<letter>[^]?))`,
  "g",
);

/** The modifiers that have another spelling. */
const SAME_LENGTH: Readonly<Record<string, string>> = { L: "ll", q: "ll", Z: "z", MAX: "j" };

/** Of several length modifiers the last counts, but `h` and `l` double. */
function lengthOf(modifiers: string): string {
  const lastTwo = modifiers.slice(-2);
  if (lastTwo === "hh") return lastTwo;
  if (/[lLq]l/.test(lastTwo)) return "ll";
  const last = modifiers.slice(-1);
  return SAME_LENGTH[last] ?? last;
}

function typeOf(letter: string, length: string, { isObjectiveC }: Dialect): string | undefined {
  const isWide = length === "l" || length === "ll";
  if (/[di]/.test(letter)) return `signed ${length}`;
  if (/[ouxX]/.test(letter)) return `unsigned ${length}`;
  if (/[aefg]/i.test(letter)) return length === "ll" ? "long double" : "double";
  if (/[cs]/i.test(letter)) return isWide ? letter.toUpperCase() : letter;
  if (letter === "n") return `count ${length}`;
  return letter === "p" || (letter === "@" && isObjectiveC) ? letter : undefined;
}

function* placeholders(format: string, dialect: Dialect): Iterable<Placeholder | Flaw> {
  for (const { 0: text, groups } of format.matchAll(C_DIRECTIVE)) {
    const { position, flags, width, precision, macroLetter, bits, modifiers = "", letter = "" } = groups!;
    if (flags!.includes("I") && !dialect.isTranslation) yield { flaw: "syntax", text };
    for (const star of [width, precision]) {
      if (star) yield { text, name: positionOf(star.slice(1, -1)), type: typeOf("d", "", dialect)! };
    }
    // %m prints the text of errno.
    if (letter === "%" || letter === "m") continue;
    const length = bits ? (SAME_LENGTH[bits] ?? bits) : lengthOf(modifiers);
    const type = typeOf(macroLetter ?? letter, length, dialect);
    yield type ? { text, name: positionOf(position), type } : { flaw: "syntax", text };
  }
}

/** The arguments of a C format. It cannot skip one, since `printf` needs each type to find the next. */
export function readCFormat(format: string, dialect: Dialect): Arguments | Flaw {
  const found = gatherArguments(placeholders(format, dialect));
  if ("flaw" in found) return found;
  for (const [position, [placeholder]] of found) {
    if (Number(position) > found.size) return { flaw: "gap", text: placeholder!.text };
  }
  return found;
}
