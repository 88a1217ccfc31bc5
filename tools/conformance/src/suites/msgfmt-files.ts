import { readFileSync } from "node:fs";
import { compileCatalog } from "@loc/messages/compile";
import { install } from "../messages/glibc-gettext.ts";
import { randomPo } from "../messages/random-po.ts";
import type { Suite } from "../suite.ts";

/** What only a compiler minds: obsolete entries that are faulty or repeat a msgid, and how macros are stored. */
const ENDINGS = [
  '#~ msgid "a"\n#~ msgstr "z"\n',
  '#~| msgid "a"\n#~ msgctxt "c"\n#~ msgid ""\n#~ "b"\n#~ msgstr "z"\n',
  '#~ msgid "z"\n#~ msgstr ""\n#~ msgid "z"\n#~ msgstr ""\n',
  '#~ msgid "z"\n',
  '#, c-format\nmsgid "bad %<PRIu64> %"\nmsgstr "%<PRIu64> %I-Id"\n',
  '#, c-format\nmsgctxt "%<PRIx8> %"\nmsgid "%<PRIu32>"\nmsgstr "%2$<PRIu32>"\n',
  '#, c-format\nmsgid "%<PRIu8>"\nmsgid_plural "%<PRIu8>s"\nmsgstr[0] "%Id %"\nmsgstr[1] "%I<PRIu8>"\n',
];

/** Random `.po` files compile to the bytes that `msgfmt` writes, or are refused as it refuses them. */
export default {
  *cases(random) {
    for (let i = 0; i < 200; i++) {
      const po = randomPo(random) + (random.int(0, 3) ? "" : random.pick(ENDINGS));
      const useFuzzy = random.int(0, 3) === 0;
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
