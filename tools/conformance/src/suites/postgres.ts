import { sortByLocale } from "@loc/collate";
import { nearTexts } from "../collate/near-texts.ts";
import { COMMON_PIECES, ownPieces } from "../collate/pieces.ts";
import { Cluster } from "../postgres/cluster.ts";
import type { Suite } from "../suite.ts";

const LOCALES = "C en_US de_DE fr_CA sv_SE da_DK cs_CZ hu_HU es_ES pl_PL tr_TR uk_UA th_TH ja_JP ko_KR zh_CN"
  .split(" ")
  .map((name) => `${name}.UTF-8`);

/** Prints the indexes of the texts, in order, as one line of JSON. */
function orderBy(locale: string, texts: readonly string[]): string {
  const rows = texts.map((text, i) => `(${i}, '${text.replaceAll("'", "''")}')`);
  return `CREATE COLLATION "loc ${locale}" (provider = libc, locale = '${locale}');
    SELECT json_agg(i ORDER BY name COLLATE "loc ${locale}") FROM (VALUES ${rows.join()}) AS names (i, name);`;
}

function runOnNewServer(sql: string): string {
  const cluster = new Cluster();
  try {
    return cluster.start().sql(sql);
  } finally {
    cluster.remove();
  }
}

/** Mixed lists, against `ORDER BY … COLLATE` on a real PostgreSQL. */
export default {
  *cases(random) {
    const lists = LOCALES.map((locale) =>
      nearTexts(random, [...COMMON_PIECES, ...random.sample(ownPieces(locale), 60)], 1500),
    );
    const sql = LOCALES.map((locale, i) => orderBy(locale, lists[i]!)).join("\n");
    const lines = runOnNewServer(sql).split("\n");
    for (const [i, locale] of LOCALES.entries()) {
      const order = JSON.parse(lines[i]!) as number[];
      yield [locale, [lists[i]!], order.map((index) => lists[i]![index])];
    }
  },
  ask: (locale, texts) => sortByLocale(texts, { locale, ties: "bytes" }),
  recorded: 0,
} satisfies Suite<[string[]]>;
