import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { selectLocale, supportedLocales } from "@loc/glibc";
import { askOrder, neighbours } from "../collate/neighbours.ts";
import { ownPieces, repertoire } from "../collate/pieces.ts";
import type { Suite } from "../suite.ts";

/** The locale in which every element of the common table is tried. */
const COMMON = "en_US.UTF-8";
/** Tables of Chinese, Japanese and Korean are sampled, since glibc searches them slowly. */
const MOST = 8000;

/** Single characters and contractions in each distinct compiled table: those of its source, or of its codeset. */
export default {
  *cases(random) {
    selectLocale(COMMON);
    yield* neighbours(COMMON, ownPieces("iso14651_t1_common"));

    const seen = new Set<string>();
    for (const { name, codeset, folder } of supportedLocales()) {
      const hash = createHash("sha1")
        .update(readFileSync(`${folder}/LC_COLLATE`))
        .digest("hex");
      if (seen.has(hash)) continue;
      seen.add(hash);
      const anywhere = [0x52f, 0xd7ff, 0x2ffff].flatMap((greatest) =>
        Array.from({ length: 300 }, () => String.fromCodePoint(random.int(1, greatest))),
      );
      const others =
        codeset === "UTF-8"
          ? anywhere.filter((text) => !/\p{Cs}/u.test(text))
          : random.sample(repertoire(codeset), MOST);
      selectLocale(name);
      yield* neighbours(name, new Set([...random.sample(ownPieces(name), MOST), ...others]));
    }
    selectLocale("C");
  },
  ask: askOrder,
  recorded: 1500,
} satisfies Suite<[string, string]>;
