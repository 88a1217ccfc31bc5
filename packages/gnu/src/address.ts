import { LC_ADDRESS, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/address.ts";
import { codeKeyword, formatKeyword, text } from "./keywords.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_ADDRESS` in one locale. */
export interface AddressData {
  /** The format of a postal address. */
  readonly postal_fmt: string;
  /** The country's name in the locale's language. */
  readonly country_name: string;
  /** The country's abbreviation in postal addresses. */
  readonly country_post: string;
  /** The country's two-letter ISO 3166 code, or blanks where there is no country. */
  readonly country_ab2: string;
  /** The country's three-letter ISO 3166 code, or blanks. */
  readonly country_ab3: string;
  /** The country's code on vehicles. */
  readonly country_car: string;
  /** The country's ISO 3166 number, or 0. */
  readonly country_num: number;
  /** The country's ISBN prefixes. */
  readonly country_isbn: string;
  /** The language's own name. */
  readonly lang_name: string;
  /** The language's two-letter ISO 639 code. */
  readonly lang_ab: string;
  /** The language's three-letter ISO 639-2/T code. */
  readonly lang_term: string;
  /** The language's three-letter ISO 639-2/B code, which libraries use. */
  readonly lang_lib: string;
}

const address = registerGnuCategory<AddressData>(LC_ADDRESS, TABLE, {
  c: { postal_fmt: "%a%N%f%N%d%N%b%N%s %h %e %r%N%C-%z %T%N%c%N", country_num: 0 },
  keywords: {
    postal_fmt: formatKeyword("nafdbshNtreClzTSc%", { romanized: true }),
    country_name: text,
    country_post: text,
    country_ab2: { ...text, default: "  " },
    country_ab3: { ...text, default: "   " },
    country_car: text,
    country_num: { type: "integer", range: [0, 999], default: 0 },
    country_isbn: { ...text, syntax: "bare-digits" },
    lang_name: text,
    lang_ab: codeKeyword(2),
    lang_term: codeKeyword(3),
    lang_lib: { ...text, default: (data) => data.lang_term },
  },
});

/**
 * The format of a postal address, and the names and codes of the country and the language. The category is `LC_ADDRESS`.
 *
 * @example addressInfo("de_AT.UTF-8").country_name // "Österreich"
 */
export function addressInfo(locale?: LocaleLike): AddressData {
  return address.data(locale);
}
