/** The charsets of one byte a character that catalogs may have. */
export const ONE_BYTE = [
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`),
  ...[437, 850, 852, 866, 874, 1250, 1251, 1252, 1253, 1254, 1256, 1257].map((page) => `CP${page}`),
  ..."KOI8-R KOI8-U KOI8-T TIS-620 VISCII GEORGIAN-PS ARMSCII-8 PT154 RK1048".split(" "),
];

/** Those of two. */
export const TWO_BYTE = "EUC-JP SHIFT_JIS CP932 EUC-KR CP949 GB2312 GBK BIG5 CP950".split(" ");
