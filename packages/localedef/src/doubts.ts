import { memoize, quote } from "@loc/core";
import type { Operand } from "./parse/statements.ts";

const STANDARDS = ["posix:1993", "i18n:2004", "i18n:2012"];

const isCurrency = /* @__PURE__ */ memoize((code) => {
  if (!/^[A-Z]{3}$/.test(code)) return false;
  // This list is far quicker to load than the names, but lacks older currencies.
  if (globalThis.Intl?.supportedValuesOf?.("currency").includes(code)) return true;
  // A runtime without the names of currencies has no doubts.
  const names =
    globalThis.Intl?.DisplayNames && new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
  return !names?.of("USD") || names.of(code) !== undefined;
});

/** By keyword, what `localedef -c` complains of and yet compiles. */
const DOUBTS = new Map<string, (text: string) => string | false>([
  [
    "category",
    (text) => !STANDARDS.includes(text) && `names the unknown standard ${quote(text)}. Write "i18n:2012"`,
  ],
  [
    "int_curr_symbol",
    (text) => text.length === 4 && !isCurrency(text.slice(0, 3)) && "is no currency's code in ISO 4217",
  ],
]);

/** The end of a sentence that warns of a statement, if there is a reason to. */
export function doubtAbout(keyword: string, [first]: readonly Operand[]): string | undefined {
  return (typeof first === "string" && DOUBTS.get(keyword)?.(first)) || undefined;
}

/** Whether `localedef` warns of a keyword that is left out and has a default. */
export function isMissed(category: string, keyword: string): boolean {
  return category === "LC_MONETARY" && !/^int_[pn]_/.test(keyword);
}
