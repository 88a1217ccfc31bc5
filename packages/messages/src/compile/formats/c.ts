import { readCFormat } from "../../format/c-format.ts";
import { type Language, PRINTF_HINTS } from "./language.ts";

/** `c-format` */
export const c: Language = {
  name: "C",
  read: (format, isTranslation) => readCFormat(format, { isTranslation }),
  hints: PRINTF_HINTS,
  rareForm: { mayOmit: () => true },
};
