import { type Keyword, quote } from "@loc/core";

/** A string that a source may leave out. */
export const text = { type: "string", default: "" } as const;

/** A format whose fields are `%` and one of `letters`. With `romanized`, an `R` may come between the two. */
export function formatKeyword(
  letters: string,
  { romanized = false, optional = false } = {},
): Keyword<string, unknown> {
  const field = romanized ? /%R?(.)/gsu : /%(.)/gsu;
  return {
    ...(optional ? text : { type: "string" }),
    check(format) {
      if (!format && !optional) return "must not be empty";
      for (const [written, letter] of format.matchAll(field)) {
        if (!letters.includes(letter!))
          return `has no field ${quote(written)}: use ${Array.from(letters, (known) => `%${known}`).join(" ")}`;
      }
      return undefined;
    },
  };
}

/** An ISO 639 code of so many letters, or nothing. */
export function codeKeyword(length: number): Keyword<string, unknown> {
  return {
    ...text,
    check: (code) =>
      !code || (code.length === length && /^[a-z]+$/.test(code))
        ? undefined
        : `must be an ISO 639 code of ${length} small letters, not ${quote(code)}`,
  };
}
