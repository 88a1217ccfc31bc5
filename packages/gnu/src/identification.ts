import { LC_IDENTIFICATION, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/identification.ts";
import { text } from "./keywords.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_IDENTIFICATION` in one locale. */
export interface IdentificationData {
  /** The locale's title. */
  readonly title: string;
  /** The organization that maintains the locale. */
  readonly source: string;
  /** The maintainer's address. */
  readonly address: string;
  /** The person to contact about the locale. */
  readonly contact: string;
  /** The maintainer's email address. */
  readonly email: string;
  /** The maintainer's telephone number. */
  readonly tel: string;
  /** The maintainer's fax number. */
  readonly fax: string;
  /** The language's name in English. */
  readonly language: string;
  /** The territory's name in English. */
  readonly territory: string;
  /** Who the locale is for, if not everyone. */
  readonly audience: string;
  /** The application that the locale is for, if any. */
  readonly application: string;
  /** The maintainer's short name. */
  readonly abbreviation: string;
  /** The locale's revision. */
  readonly revision: string;
  /** The date of that revision. */
  readonly date: string;
  /** The standard that each of the twelve categories follows, from `LC_CTYPE` on. */
  readonly category: readonly string[];
}

const identification = registerGnuCategory<IdentificationData>(LC_IDENTIFICATION, TABLE, {
  c: {
    title: "ISO/IEC 14652 i18n FDCC-set",
    source: "ISO/IEC JTC1/SC22/WG20 - internationalization",
    address: "C/o Keld Simonsen, Skt. Jorgens Alle 8, DK-1615 Kobenhavn V",
    contact: "Keld Simonsen",
    email: "keld@dkuug.dk",
    tel: "+45 3122-6543",
    fax: "+45 3325-6543",
    territory: "ISO",
    revision: "1.0",
    date: "1997-12-20",
    category: Array<string>(12).fill("i18n:1999"),
  },
  keywords: {
    title: text,
    source: text,
    address: text,
    contact: text,
    email: text,
    tel: text,
    fax: text,
    language: text,
    territory: text,
    audience: text,
    application: text,
    abbreviation: text,
    revision: text,
    date: text,
    category: {
      type: "strings",
      syntax: "per-category",
      length: [12, 12],
      default: Array<string>(12).fill(""),
    },
  },
});

/**
 * A locale's title, maintainer and revision. The category is `LC_IDENTIFICATION`.
 *
 * @example identificationInfo("de_CH.UTF-8").territory // "Switzerland"
 */
export function identificationInfo(locale?: LocaleLike): IdentificationData {
  return identification.data(locale);
}
