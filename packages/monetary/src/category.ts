import {
  type Category,
  CHAR_MAX,
  type Keyword,
  LC_MONETARY,
  registerCategory,
  tableProvider,
} from "@loc/core";
import type { MonetaryData } from "./data.ts";
import { TABLE } from "./generated/table.ts";
import type * as items from "./items.ts";

declare module "@loc/core" {
  interface Lconv extends MonetaryData {}
  interface LangInfoItems extends Record<keyof typeof items, true> {}
}

const text = { type: "string", default: "" } as const;
const character = { ...text, length: [0, 1] } as const;

/** A small number that is unspecified by default, or else follows the keyword `like`. */
function small(greatest: number, like?: keyof MonetaryData): Keyword<number, MonetaryData> {
  return { type: "char", range: [0, greatest], default: like ? (data) => data[like] as number : CHAR_MAX };
}

const keywords = {
  int_curr_symbol: {
    ...text,
    check: (symbol: string) =>
      /^(|[A-Z]{3}.)$/su.test(symbol) ? undefined : 'must be a code and a separator, as in "USD "',
  },
  currency_symbol: text,
  mon_decimal_point: { ...character, default: "." },
  mon_thousands_sep: character,
  mon_grouping: { type: "grouping", default: [] },
  positive_sign: text,
  negative_sign: text,
  int_frac_digits: small(126),
  frac_digits: small(126),
  p_cs_precedes: small(1),
  p_sep_by_space: small(2),
  n_cs_precedes: small(1),
  n_sep_by_space: small(2),
  p_sign_posn: small(4),
  n_sign_posn: small(4),
  int_p_cs_precedes: small(1, "p_cs_precedes"),
  int_p_sep_by_space: small(2, "p_sep_by_space"),
  int_n_cs_precedes: small(1, "n_cs_precedes"),
  int_n_sep_by_space: small(2, "n_sep_by_space"),
  int_p_sign_posn: small(4, "p_sign_posn"),
  int_n_sign_posn: small(4, "n_sign_posn"),
} as const;

const members = Object.keys(keywords) as (keyof MonetaryData)[];
const UNSPECIFIED = { string: "", grouping: [], char: CHAR_MAX } as Record<string, unknown>;

/** The registered `LC_MONETARY`. */
export const monetary: Category<MonetaryData> = registerCategory<MonetaryData>({
  name: LC_MONETARY,
  c: Object.fromEntries(
    members.map((name) => [name, UNSPECIFIED[keywords[name].type]]),
  ) as unknown as MonetaryData,
  keywords,
  items: {
    ...Object.fromEntries(members.map((name) => [name.toUpperCase(), name])),
    CRNCYSTR: (data) => (data.p_cs_precedes ? "-" : "+") + data.currency_symbol,
  },
  lconv: members,
});

monetary.provide(tableProvider(TABLE));
