import { LC_TELEPHONE, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/telephone.ts";
import { formatKeyword, text } from "./keywords.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_TELEPHONE` in one locale. */
export interface TelephoneData {
  /** The format of a number for callers abroad. */
  readonly tel_int_fmt: string;
  /** The format of a number for callers at home. */
  readonly tel_dom_fmt: string;
  /** What to dial to call abroad. */
  readonly int_select: string;
  /** The country's calling code. */
  readonly int_prefix: string;
}

const FIELDS = "aAcCelt";

const telephone = registerGnuCategory<TelephoneData>(LC_TELEPHONE, TABLE, {
  c: { tel_int_fmt: "+%c %a %l" },
  keywords: {
    tel_int_fmt: formatKeyword(FIELDS),
    tel_dom_fmt: formatKeyword(FIELDS, { optional: true }),
    int_select: text,
    int_prefix: text,
  },
});

/**
 * The formats of a telephone number, and the calling codes. The category is `LC_TELEPHONE`.
 *
 * @example telephoneInfo("fr_FR.UTF-8").int_prefix // "33"
 */
export function telephoneInfo(locale?: LocaleLike): TelephoneData {
  return telephone.data(locale);
}
