import { bundledSource, type Category, folderName, LC_CTYPE, registerCategory } from "@loc/core";
import { unpackCtype } from "./bundled/unpack-ctype.ts";
import type { CtypeData } from "./data.ts";
import { C } from "./generated/c.ts";
import type * as items from "./items.ts";
import { buildData } from "./rules/build-data.ts";
import { checkRules } from "./rules/check-rules.ts";

declare module "@loc/core" {
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

const outdigitItems = Array.from({ length: 10 }, (_, digit) => [
  `_NL_CTYPE_OUTDIGIT${digit}_MB`,
  ({ outdigits = "" }: CtypeData) => [...outdigits][digit] ?? String(digit),
]);

/** Always glibc 2.36's, whatever the name means to the program now. */
function bundledData(name: string): CtypeData {
  const entry = bundledSource.find(folderName(name))!.read(ctype as unknown as Category);
  return (entry as { values: CtypeData }).values;
}

/** The registered `LC_CTYPE`. */
export const ctype: Category<CtypeData> = registerCategory<CtypeData>({
  name: LC_CTYPE,
  c: unpackCtype(C),
  items: Object.fromEntries(outdigitItems),
  readRules(rules, { fail }) {
    const checked = checkRules(rules, fail);
    return () => buildData(checked, bundledData);
  },
  localeModules: "@loc/ctype/locales",
});
