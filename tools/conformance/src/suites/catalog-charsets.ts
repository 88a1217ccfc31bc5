import { readFileSync } from "node:fs";
import { iconv } from "@loc/glibc";
import { askCatalog } from "../messages/ask-loc.ts";
import { ONE_BYTE, TWO_BYTE } from "../messages/charsets.ts";
import { askGlibc, install, poHeader } from "../messages/glibc-gettext.ts";
import type { Suite } from "../suite.ts";

const LOCALE = "en_US.UTF-8";

const bytesFrom = (first: number): number[] => Array.from({ length: 256 - first }, (_, i) => first + i);

/** The characters of a charset that begin with a byte. */
function charactersAt(charset: string, lead: number): Buffer[] {
  const candidates = ONE_BYTE.includes(charset)
    ? [Buffer.of(lead)]
    : bytesFrom(0x40).map((last) => Buffer.of(lead, last));
  return candidates.filter((bytes) => {
    const text = iconv(bytes, charset, "UTF-8")?.toString();
    return text?.length === 1;
  });
}

/** Catalogs in legacy charsets, as `.po` files and as `.mo` files in either byte order. */
export default {
  *cases(random) {
    for (const charset of [...ONE_BYTE, ...TWO_BYTE]) {
      // The first rows hold the punctuation, on which vendors differ.
      const leads = ONE_BYTE.includes(charset)
        ? bytesFrom(0x80)
        : [0x81, 0xa1, 0xa2, ...random.sample(bytesFrom(0x82), 8)];
      const characters = leads.flatMap((lead) => charactersAt(charset, lead));
      const po = Buffer.concat([
        Buffer.from(`${poHeader(charset)}msgid "m"\nmsgstr "`),
        ...characters,
        Buffer.from('"\n'),
      ]);
      const mo = readFileSync(install(charset, "xx", po, `--endianness=${random.pick(["big", "little"])}`)!);
      const expected = askGlibc(LOCALE, "xx", charset, [["m"]]);
      for (const bytes of [po, mo]) yield [LOCALE, [charset, bytes.toString("base64")], expected];
    }
  },
  ask: (locale, _, base64) => askCatalog(locale, Buffer.from(base64, "base64"), [["m"]]),
  recorded: 44,
} satisfies Suite<[charset: string, base64: string]>;
