import type { ArgumentName, Arguments, Flaw } from "../../format/placeholders.ts";

/** The formats of one programming language. Unless it says otherwise, its rules are those of GNU msgfmt 0.21. */
export interface Language {
  /** For messages, such as "Python". */
  readonly name: string;
  read(format: string, isTranslation: boolean): Arguments | Flaw;
  /** What to tell a translator who wrote a bad placeholder, mixed two styles of them, or swapped two. */
  readonly hints: { readonly syntax?: string; readonly mixed?: string; readonly order?: string };
  /** How a rare plural form, such as "one file", may differ from its msgid. */
  readonly rareForm: {
    /** Whether it can leave an argument out without harm. */
    mayOmit(name: ArgumentName): boolean;
    /** A type that may then stand for any other. */
    readonly anyType?: string;
    /** It only has to be a valid format. */
    readonly isFree?: boolean;
  };
  /** Whether a plural form may use an argument that `msgid` has and `msgid_plural` lacks. */
  readonly readsSingular?: boolean;
  /** Finds a problem that the arguments do not show. */
  findProblem?(translation: string, original: string): string | undefined;
}

/** The hints of the languages that number arguments as `printf` does. */
export const PRINTF_HINTS: Language["hints"] = {
  syntax: "Write %% for a percent sign",
  mixed: "Number all arguments, as in %1$s, or none",
  order: "To change the order, number them, as in %2$s",
};

/** The type of a conversion letter, from a table of each type's letters. */
export function typeIn(types: Readonly<Record<string, string>>, letter: string): string | undefined {
  return Object.keys(types).find((type) => letter && types[type]!.includes(letter));
}
