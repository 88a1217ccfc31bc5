import type { MonetaryData } from "@loc/monetary";
import type { CompiledFile } from "./compiled-file.ts";

/** Reads a compiled `LC_MONETARY`. */
export function readMonetary(file: CompiledFile): MonetaryData {
  return {
    int_curr_symbol: file.text(0),
    currency_symbol: file.text(1),
    mon_decimal_point: file.text(2),
    mon_thousands_sep: file.text(3),
    mon_grouping: file.grouping(4),
    positive_sign: file.text(5),
    negative_sign: file.text(6),
    int_frac_digits: file.char(7),
    frac_digits: file.char(8),
    p_cs_precedes: file.char(9),
    p_sep_by_space: file.char(10),
    n_cs_precedes: file.char(11),
    n_sep_by_space: file.char(12),
    p_sign_posn: file.char(13),
    n_sign_posn: file.char(14),
    int_p_cs_precedes: file.char(16),
    int_p_sep_by_space: file.char(17),
    int_n_cs_precedes: file.char(18),
    int_n_sep_by_space: file.char(19),
    int_p_sign_posn: file.char(20),
    int_n_sign_posn: file.char(21),
  };
}
