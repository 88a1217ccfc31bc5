/**
 * `LC_MONETARY` in one locale. The members are those of C's `struct lconv`: `p_` is for amounts that are not
 * negative, `n_` for negative ones, and `int_` for the international format. An unspecified number is `CHAR_MAX`.
 */
export interface MonetaryData {
  /** The ISO 4217 code and a separator, as in `USD `. */
  readonly int_curr_symbol: string;
  readonly currency_symbol: string;
  readonly mon_decimal_point: string;
  readonly mon_thousands_sep: string;
  /** The sizes of the groups, from the right. The last size repeats, and -1 stops grouping. */
  readonly mon_grouping: readonly number[];
  readonly positive_sign: string;
  readonly negative_sign: string;
  readonly int_frac_digits: number;
  readonly frac_digits: number;
  /** 1 if the symbol precedes the digits, 0 if it follows them. */
  readonly p_cs_precedes: number;
  /** 0 for no space, 1 for one on the digits' side of the symbol, 2 for one beside the sign. */
  readonly p_sep_by_space: number;
  readonly n_cs_precedes: number;
  readonly n_sep_by_space: number;
  /** 0 for parentheses, 1 before all, 2 after all, 3 just before the symbol, 4 just after it. */
  readonly p_sign_posn: number;
  readonly n_sign_posn: number;
  readonly int_p_cs_precedes: number;
  readonly int_p_sep_by_space: number;
  readonly int_n_cs_precedes: number;
  readonly int_n_sep_by_space: number;
  readonly int_p_sign_posn: number;
  readonly int_n_sign_posn: number;
}
