import { KEYWORD_CATEGORIES } from "./keyword-categories.ts";

const names = (count: number, stem: string): string =>
  Array.from({ length: count }, (_, i) => `"${stem}${i + 1}"`).join(";");

const COPIES = KEYWORD_CATEGORIES.filter((category) => category !== "LC_TIME").map(
  (category) => `${category}\ncopy "de_DE"\nEND ${category}\n`,
);

/** The keyword categories of a locale that no one bundles: German, with dates of its own. */
export const OFFICE_KEYWORDS = `LC_TIME
abday ${names(7, "Tä")}
day ${names(7, "Täg")}
abmon ${names(12, "Mö")}
mon ${names(12, "Mönd")}
am_pm "früh";"spät"
d_t_fmt "%A, %x um %X"
d_fmt "%Y·%B·%d"
t_fmt "%Hh%M"
date_fmt "Woche %V, %a"
END LC_TIME
${COPIES.join("")}`;

/** Its rules: z comes right after a, "zz" is one letter, a hyphen does not count, and § is spelled out. */
export const OFFICE_RULES = `LC_COLLATE
copy "iso14651_t1"
collating-symbol <after-a>
collating-symbol <double-z>
collating-element <z-z> from "zz"
reorder-after <AFTER-A>
<after-a>
<double-z>
reorder-after <U0061>
<U007A> <after-a>;<BASE>;<MIN>;<U007A>
<U005A> <after-a>;<BASE>;<CAP>;<U005A>
<z-z> <double-z>;<BASE>;<MIN>;<z-z>
<U002D> IGNORE;IGNORE;IGNORE;<U002D>
reorder-end
END LC_COLLATE
LC_CTYPE
copy "i18n"
class "vowel"; <U0061>;<U0065>;<U0069>;<U006F>;<U0075>;<U00E4>
translit_start
<U00A7> "Par."
translit_end
END LC_CTYPE
`;
