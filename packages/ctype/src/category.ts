import { type Category, LC_CTYPE, registerCategory } from "@loc/core";
import { unpackCtype } from "./bundled/unpack-ctype.ts";
import type { CtypeData } from "./data.ts";
import { C } from "./generated/c.ts";

/** The registered `LC_CTYPE`. */
export const ctype: Category<CtypeData> = registerCategory<CtypeData>({
  name: LC_CTYPE,
  c: unpackCtype(C),
  localeModules: "@loc/ctype/locales",
});
