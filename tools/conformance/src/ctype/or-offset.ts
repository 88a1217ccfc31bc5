import { LocaleError } from "@loc/core";

/** What a conversion gives, or else the offset of its `EILSEQ`. */
export function orOffset<T>(convert: () => T): T | number | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof LocaleError && error.code === "EILSEQ") return error.offset;
    throw error;
  }
}
