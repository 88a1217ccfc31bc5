import { type Category, LC_CTYPE, registerCategory } from "@loc/core";
import { unpackCtype } from "./bundled/unpack-ctype.ts";
import type { CtypeData } from "./data.ts";
import { C } from "./generated/c.ts";
import type * as items from "./items.ts";

declare module "@loc/core" {
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

const outdigitItems = Array.from({ length: 10 }, (_, digit) => [
  `_NL_CTYPE_OUTDIGIT${digit}_MB`,
  ({ outdigits = "" }: CtypeData) => [...outdigits][digit] ?? String(digit),
]);

/** The registered `LC_CTYPE`. */
export const ctype: Category<CtypeData> = registerCategory<CtypeData>({
  name: LC_CTYPE,
  c: unpackCtype(C),
  items: Object.fromEntries(outdigitItems),
  localeModules: "@loc/ctype/locales",
});
