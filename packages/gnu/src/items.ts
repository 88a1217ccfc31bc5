// The six categories' `nl_langinfo` items.

/** The height of the usual paper, in millimetres. */
export const _NL_PAPER_HEIGHT = "_NL_PAPER_HEIGHT";
/** The width of the usual paper, in millimetres. */
export const _NL_PAPER_WIDTH = "_NL_PAPER_WIDTH";

/** The format of a person's name. */
export const _NL_NAME_NAME_FMT = "_NL_NAME_NAME_FMT";
/** The salutation for anyone. */
export const _NL_NAME_NAME_GEN = "_NL_NAME_NAME_GEN";
/** The salutation for a man. */
export const _NL_NAME_NAME_MR = "_NL_NAME_NAME_MR";
/** The salutation for a married woman. */
export const _NL_NAME_NAME_MRS = "_NL_NAME_NAME_MRS";
/** The salutation for an unmarried woman. */
export const _NL_NAME_NAME_MISS = "_NL_NAME_NAME_MISS";
/** The salutation for any woman. */
export const _NL_NAME_NAME_MS = "_NL_NAME_NAME_MS";

/** The format of a postal address. */
export const _NL_ADDRESS_POSTAL_FMT = "_NL_ADDRESS_POSTAL_FMT";
/** The country's name in the locale's language. */
export const _NL_ADDRESS_COUNTRY_NAME = "_NL_ADDRESS_COUNTRY_NAME";
/** The country's abbreviation in postal addresses. */
export const _NL_ADDRESS_COUNTRY_POST = "_NL_ADDRESS_COUNTRY_POST";
/** The country's two-letter ISO 3166 code. */
export const _NL_ADDRESS_COUNTRY_AB2 = "_NL_ADDRESS_COUNTRY_AB2";
/** The country's three-letter ISO 3166 code. */
export const _NL_ADDRESS_COUNTRY_AB3 = "_NL_ADDRESS_COUNTRY_AB3";
/** The country's code on vehicles. */
export const _NL_ADDRESS_COUNTRY_CAR = "_NL_ADDRESS_COUNTRY_CAR";
/** The country's ISO 3166 number, or 0. */
export const _NL_ADDRESS_COUNTRY_NUM = "_NL_ADDRESS_COUNTRY_NUM";
/** The country's ISBN prefixes. */
export const _NL_ADDRESS_COUNTRY_ISBN = "_NL_ADDRESS_COUNTRY_ISBN";
/** The language's own name. */
export const _NL_ADDRESS_LANG_NAME = "_NL_ADDRESS_LANG_NAME";
/** The language's two-letter ISO 639 code. */
export const _NL_ADDRESS_LANG_AB = "_NL_ADDRESS_LANG_AB";
/** The language's three-letter ISO 639-2/T code. */
export const _NL_ADDRESS_LANG_TERM = "_NL_ADDRESS_LANG_TERM";
/** The language's three-letter ISO 639-2/B code, which libraries use. */
export const _NL_ADDRESS_LANG_LIB = "_NL_ADDRESS_LANG_LIB";

/** The format of a number for callers abroad. */
export const _NL_TELEPHONE_TEL_INT_FMT = "_NL_TELEPHONE_TEL_INT_FMT";
/** The format of a number for callers at home. */
export const _NL_TELEPHONE_TEL_DOM_FMT = "_NL_TELEPHONE_TEL_DOM_FMT";
/** What to dial to call abroad. */
export const _NL_TELEPHONE_INT_SELECT = "_NL_TELEPHONE_INT_SELECT";
/** The country's calling code. */
export const _NL_TELEPHONE_INT_PREFIX = "_NL_TELEPHONE_INT_PREFIX";

/** 1 for metric units, 2 for those of the US, 3 for others. */
export const _NL_MEASUREMENT_MEASUREMENT = "_NL_MEASUREMENT_MEASUREMENT";

/** The locale's title. */
export const _NL_IDENTIFICATION_TITLE = "_NL_IDENTIFICATION_TITLE";
/** The organization that maintains the locale. */
export const _NL_IDENTIFICATION_SOURCE = "_NL_IDENTIFICATION_SOURCE";
/** The maintainer's address. */
export const _NL_IDENTIFICATION_ADDRESS = "_NL_IDENTIFICATION_ADDRESS";
/** The person to contact about the locale. */
export const _NL_IDENTIFICATION_CONTACT = "_NL_IDENTIFICATION_CONTACT";
/** The maintainer's email address. */
export const _NL_IDENTIFICATION_EMAIL = "_NL_IDENTIFICATION_EMAIL";
/** The maintainer's telephone number. */
export const _NL_IDENTIFICATION_TEL = "_NL_IDENTIFICATION_TEL";
/** The maintainer's fax number. */
export const _NL_IDENTIFICATION_FAX = "_NL_IDENTIFICATION_FAX";
/** The language's name in English. */
export const _NL_IDENTIFICATION_LANGUAGE = "_NL_IDENTIFICATION_LANGUAGE";
/** The territory's name in English. */
export const _NL_IDENTIFICATION_TERRITORY = "_NL_IDENTIFICATION_TERRITORY";
/** Who the locale is for, if not everyone. */
export const _NL_IDENTIFICATION_AUDIENCE = "_NL_IDENTIFICATION_AUDIENCE";
/** The application that the locale is for, if any. */
export const _NL_IDENTIFICATION_APPLICATION = "_NL_IDENTIFICATION_APPLICATION";
/** The maintainer's short name. */
export const _NL_IDENTIFICATION_ABBREVIATION = "_NL_IDENTIFICATION_ABBREVIATION";
/** The locale's revision. */
export const _NL_IDENTIFICATION_REVISION = "_NL_IDENTIFICATION_REVISION";
/** The date of that revision. */
export const _NL_IDENTIFICATION_DATE = "_NL_IDENTIFICATION_DATE";
/** The standard that each of the twelve categories follows, from `LC_CTYPE` on. */
export const _NL_IDENTIFICATION_CATEGORY = "_NL_IDENTIFICATION_CATEGORY";
