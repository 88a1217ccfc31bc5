import { readFileSync } from "node:fs";
import { compileCatalog } from "@loc/messages/compile";
import { install } from "../messages/glibc-gettext.ts";
import { randomPo } from "../messages/random-po.ts";
import type { Suite } from "../suite.ts";

/** Random `.po` files compile to the bytes that `msgfmt` writes, or are refused as it refuses them. */
export default {
  *cases(random) {
    for (let i = 0; i < 200; i++) {
      const [po, useFuzzy] = [randomPo(random), random.int(0, 3) === 0];
      const path = install("compiled", "xx", Buffer.from(po, "latin1"), ...(useFuzzy ? ["--use-fuzzy"] : []));
      yield ["C", [po, useFuzzy], path ? readFileSync(path, "base64") : null];
    }
  },
  ask(_, po, useFuzzy) {
    const { mo } = compileCatalog(Buffer.from(po, "latin1"), { useFuzzy });
    return mo ? Buffer.from(mo).toString("base64") : null;
  },
  recorded: 60,
} satisfies Suite<[po: string, useFuzzy: boolean]>;
