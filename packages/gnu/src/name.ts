import { LC_NAME, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/name.ts";
import { formatKeyword, text } from "./keywords.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_NAME` in one locale. */
export interface NameData {
  /** The format of a person's name. */
  readonly name_fmt: string;
  /** The salutation for anyone. */
  readonly name_gen: string;
  /** The salutation for a man. */
  readonly name_mr: string;
  /** The salutation for a married woman. */
  readonly name_mrs: string;
  /** The salutation for an unmarried woman. */
  readonly name_miss: string;
  /** The salutation for any woman. */
  readonly name_ms: string;
}

const name = registerGnuCategory<NameData>(LC_NAME, TABLE, {
  c: { name_fmt: "%p%t%g%t%m%t%f" },
  keywords: {
    name_fmt: formatKeyword("dfFgGlomMpsSt", { romanized: true }),
    name_gen: text,
    name_mr: text,
    name_mrs: text,
    name_miss: text,
    name_ms: text,
  },
});

/**
 * The format of a person's name, and salutations. The category is `LC_NAME`.
 *
 * @example nameInfo("de_DE.UTF-8").name_ms // "Frau"
 */
export function nameInfo(locale?: LocaleLike): NameData {
  return name.data(locale);
}
