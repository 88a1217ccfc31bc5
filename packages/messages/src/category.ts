import { type Category, LC_MESSAGES, registerCategory, tableProvider } from "@loc/core";
import { TABLE } from "./generated/table.ts";
import type * as items from "./items.ts";
import { findExpressionProblem } from "./yes-no/extended-regex.ts";

/** `LC_MESSAGES` in one locale. */
export interface MessagesData {
  /** A POSIX extended regular expression, as is `noexpr`. */
  readonly yesexpr: string;
  readonly noexpr: string;
  readonly yesstr: string;
  readonly nostr: string;
}

declare module "@loc/core" {
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

const expression = { type: "string", check: findExpressionProblem } as const;
const word = { type: "string", default: "" } as const;

/** The registered `LC_MESSAGES`. */
export const messages: Category<MessagesData> = registerCategory<MessagesData>({
  name: LC_MESSAGES,
  c: { yesexpr: "^[yY]", noexpr: "^[nN]", yesstr: "", nostr: "" },
  keywords: { yesexpr: expression, noexpr: expression, yesstr: word, nostr: word },
  items: { YESEXPR: "yesexpr", NOEXPR: "noexpr", YESSTR: "yesstr", NOSTR: "nostr" },
});

messages.provide(tableProvider(TABLE));
